// What the compiler makes of one file. It is plain data, kept in `.tsx-pages/local/`.

/** In compiled code: the namespaces of the module's imports, and its link to the loader. */
export const IMPORTS = '__imports'
export const LOADER = '__loader'

export const JSX_RUNTIME = 'tsx-pages/jsx-runtime'

/** A change that adds up from one call to the next, such as `count++` or `posts.reverse()`. */
export interface Update {
  at: Position
  /** The variable or import that the changed value is taken from. */
  name: string
  /** An index into the imports. Unset for one of the module's own variables. */
  import?: number
  /** The value is what a call returned. */
  isResult: boolean
}

/**
 * What keeps a module from being plainly free of module state. Each position is the first of its
 * kind, in the code as it was before imports and exports were rewritten.
 */
export interface StateFacts {
  /** A function changes one of the module's variables or objects, or it has an opaque object. */
  holdsState?: Position
  /**
   * A function stores a value where a later call can find it: in one of the module's variables, or
   * in a variable that an object's methods share.
   */
  remembers?: Position
  /** It stores a value in an object that may be any module's. */
  writesAnywhere?: Position
  /** It sorts, or takes from, an object that the running call did not make. */
  reorders?: boolean
  /** The top level calls one of the project's functions, and may hold the result. */
  runsCode?: Position
  /** A function may return something with state: a closure, a generator or an opaque object. */
  makesState?: boolean
  usesGlobalObject?: boolean
  updates: Update[]
  globalsRead: string[]
  globalsSet: string[]
}

export interface Import {
  specifier: string
  /** The exports that the code uses. */
  names: string[]
  /** The names that the source gives to what it imports, by the export's name or `*`. */
  locals: [exported: string, local: string][]
  /** `export * from`. */
  reexportsAll?: boolean
  /** The module exports some of what it imports. */
  isReexported?: boolean
  /** The code does more with one of the bindings than call it, or its methods. */
  isUsedAsValue?: boolean
  /** The calls look like those of a cache: one is for its effect, or one of several is tested. */
  isUsedAsStore?: boolean
  /** Where the top level calls it. This and the next two are positions as in `StateFacts`. */
  calledAt?: Position
  /** Where the top level calls it, and holds a result that is used in more than one way. */
  instanceAt?: Position
  /** Where a function hands it an object that outlives the page. */
  handedObjectAt?: Position
  /** Where the statement starts in `code`. */
  at: Position
}

/** A line from 1 and a column from 0, not counting the wrapper's first line. */
export type Position = [line: number, column: number]

export interface Compiled {
  /** The digest of the source. */
  digest: string
  /** For a source in another language, the digest of the JSX that it was turned into. */
  translated?: string
  /**
   * A generator function, async if the module awaits. Its first step defines the exports, and its
   * second runs the module.
   */
  code: string
  /** The source map of the code as it was before imports and exports were rewritten. */
  map: string
  /** From each position on, the rest of its line has moved right by that much. */
  shifts: [...Position, by: number][]
  /** Where each JSX element with a plain tag is made. */
  elements: Position[]
  imports: Import[]
  state: StateFacts
  usesDynamicImport: boolean
  /** Node has to load it. */
  isCommonJs: boolean
}

// What the compiler makes of one file. It is plain data, kept in `.tsx-pages/local/`.

/** In compiled code: the namespaces of the module's imports, and its link to the loader. */
export const IMPORTS = '__imports'
export const LOADER = '__loader'

export const JSX_RUNTIME = 'tsx-pages/jsx-runtime'

/**
 * Whether a module can hold on to a value that was read while one page rendered, and hand it to another.
 * `as a caller`: only one whose reading it led to. `always`: any that a page which imports it reads.
 */
export type Keeping = 'never' | 'as a caller' | 'always'

export interface Import {
  specifier: string
  /** The exports that the code uses. */
  names: string[]
  /** The names that the source gives to what it imports, by the export's name or `*`. */
  locals: [exported: string, local: string][]
  /** `export * from`. */
  reexportsAll?: boolean
  /** What a function does to the imported things that could leave a value with them. */
  use?: 'stores into' | 'calls for effect' | 'hands an import to'
  /** The top level calls one of them, and may hold the result. */
  isInstantiated?: boolean
  /** Where the statement starts in `code`. */
  at: Position
}

/** A line from 1 and a column from 0, not counting the wrapper's first line. */
export type Position = [line: number, column: number]

export interface Compiled {
  /** The digest of the source. */
  digest: string
  /** A generator function, async if the module awaits: its first step defines the exports, and its second runs the module. */
  code: string
  /** The source map of the code as it was before imports and exports were rewritten. */
  map: string
  /** From each position on, the rest of its line has moved right by that much. */
  shifts: [...Position, by: number][]
  /** Where each JSX element with a plain tag is made. */
  elements: Position[]
  imports: Import[]
  keeping: Keeping
  usesGlobalObject: boolean
  usesDynamicImport: boolean
  /** Node has to load it. */
  isCommonJs: boolean
}

// What the analysis of module state knows about the language's own classes and methods.
//
// A module that is plainly free of state holds only objects of the plain classes below. So the
// methods that can change one of its objects are a closed set, and can be listed too.

const setOf = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/))

/** Globals whose functions and instances have no state but what the methods below change. */
export const PLAIN_GLOBALS = setOf(`
  Array BigInt Boolean Buffer Date Error Intl JSON Map Math Number Object RangeError RegExp Set
  String Symbol TextEncoder TypeError URL URLSearchParams Uint8Array WeakMap WeakSet atob btoa
  console decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat
  parseInt process structuredClone`)

/** Modules whose functions hold nothing for their callers, and return plain values. */
export const PLAIN_MODULES =
  /^(tsx-pages(\/jsx-runtime)?|(node:)?(assert|buffer|fs|os|path|querystring|url)(\/.*)?)$/

/** Methods that put a value into their receiver. The last is `Date`'s and `Buffer`'s kind. */
export const STORING_METHOD =
  /^(add|append|fill|getOrInsert\w*|push|set|splice|unshift|__define\w+|(set|write)[A-Z]\w*|write)$/

/** Methods that change their receiver, and put nothing new into it. */
export const REORDERING_METHODS = setOf('clear copyWithin delete next pop reverse shift sort')

/** Of those two kinds, the methods whose effect adds up, or depends on the calls before. */
export const CUMULATIVE_METHODS = setOf('pop push reverse shift sort splice unshift')

/** The functions of `Object` and `Reflect` that change their first argument. */
export const STORING_FUNCTIONS = setOf(
  'assign defineProperties defineProperty deleteProperty set setPrototypeOf',
)

/** Methods that are done with their callback when they return. */
export const LOOPS = setOf(`
  every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight
  replace replaceAll some sort toSorted`)

/** Methods that return a new array, with some of the receiver's elements. */
export const SELECTIONS = setOf('filter slice toReversed toSorted')

/** Methods that return a new array, with elements from anywhere. */
export const COPIES = setOf('concat flat flatMap map match split toSpliced with')

/** Methods that return one of the receiver's elements. */
export const LOOKUPS = setOf('at find findLast pop shift')

const PROTOTYPES = [Array, String, Number, Date, Map, Set, RegExp, Promise, Intl.DateTimeFormat]

export function isBuiltInMethod(name: string): boolean {
  return name !== 'constructor' && PROTOTYPES.some(({ prototype }) => name in prototype)
}

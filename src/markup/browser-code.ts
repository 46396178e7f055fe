// Turns functions into code for the browser. Only a function's source text travels, not the variables around it.
import { MarkupError } from './error.ts'
import { checkScript } from './hooks.ts'

type Terser = typeof import('terser')

/** The code of an attribute such as onclick. */
export function handlerCode(handler: unknown, attribute: string): string {
  const code = minified(handler, `the ${attribute} handler`)
  // An arrow's value is not returned: `() => (menu.hidden = false)` must not cancel the event.
  if (/^(async )?function\b/.test(code)) return `return(${code}).call(this,event)`
  return /^(async)?\(\)=>/.test(code) ? `(${code})()` : `(${code})(event)`
}

/** A statement that runs the function. */
export function iifeCode(body: unknown): string {
  return `(${minified(body, 'the IIFE script')})();`
}

/** The function as it is, for a script without IIFE, where it is a declaration. */
export function declarationCode(declared: unknown): string {
  return sourceOf(declared, 'the script')
}

/** What a project's module loader makes of an imported `window`. */
const IMPORTED_WINDOW = /\b__imports\[\d+\]\.window(?![\p{ID_Continue}$])/gu

function sourceOf(value: unknown, where: string): string {
  const source = Function.prototype.toString.call(value)
  if (/^function[^{]*\{\s*\[native code\]\s*\}$/.test(source)) {
    throw new MarkupError(
      `A built-in or bound function has no source for ${where}. Call it from an arrow function.`,
    )
  }
  checkScript(source, where)
  return source.replace(IMPORTED_WINDOW, 'window')
}

/** By source, not by function: a component makes a new closure of the same code each time that it runs. */
const cache = new Map<string, string>()

function minified(value: unknown, where: string): string {
  const source = sourceOf(value, where)
  let code = cache.get(source)
  if (code === undefined) cache.set(source, (code = checkRunnable(minify(source, where), where)))
  return code
}

/** The start of a method's source, which is no expression: `async toggle(event) {`. */
const METHOD = /^(async\s+)?(?!(?:async|function)\s*\()[\p{ID_Continue}$]+\s*(?=\()/u
/** The argument of an unknown call is code that terser can neither drop nor inline. */
const KEEP = '$keep$'

function minify(source: string, where: string): string {
  const terser = require('terser') as Terser
  const expression = /^async\s+function\b/.test(source)
    ? source
    : source.replace(METHOD, '$1function')
  try {
    const { code = '' } = terser.minify_sync(`${KEEP}(${expression})`, {
      ecma: 2020,
      // Loaders that keep function names, such as tsx, wrap inner functions in __name(fn, 'name').
      compress: { global_defs: { '@__name': 'value => value' }, drop_debugger: false, passes: 2 },
      // Single quotes need no escaping in an attribute.
      format: { quote_style: 1, wrap_func_args: false, semicolons: true, comments: false },
    })
    return code.slice(KEEP.length + 1, -');'.length)
  } catch (error) {
    throw new MarkupError(`Cannot minify ${where}: ${(error as Error).message}.`, { cause: error })
  }
}

const QUOTED = /'(?:\\.|[^'\\])*'/g
const COMPILER_HELPER =
  /(?<![\w$.])(__(?:async|asyncGenerator|asyncValues|await|awaiter|assign|forAwait|generator|objRest|pow|publicField|private[A-Z]\w+|rest|spread[A-Z]\w+|toESM|using)|_(?:asyncToGenerator|objectSpread\d?|slicedToArray|toConsumableArray))\(/

function checkRunnable(code: string, where: string): string {
  if (/^(class\b|(async )?function\*)/.test(code)) {
    throw new MarkupError(
      `A class or a generator cannot be ${where}, since calling it runs nothing. Use a function.`,
    )
  }
  const helper = COMPILER_HELPER.exec(code.replace(QUOTED, ''))?.[1]
  if (helper === undefined) return code
  throw new MarkupError(
    `The compiler put its helper ${helper} into ${where}, and a browser does not have it. Set its target to esnext.`,
  )
}

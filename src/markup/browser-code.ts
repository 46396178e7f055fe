// Turns functions into code for the browser: event handlers and the children of <script>. Only a
// function's source text is sent, so it cannot use the variables around it.
import { MarkupError } from './error.ts'
import { checkScript } from './hooks.ts'

type Terser = typeof import('terser')

/** The value of an attribute such as onclick: code that calls the minified function. */
export function handlerCode(handler: unknown, attribute: string): string {
  const code = minified(handler, `the ${attribute} handler`)
  // A `function` gets the element as `this`, and can return false to cancel the event.
  if (/^(async )?function\b/.test(code)) return `return(${code}).call(this,event)`
  // An arrow's value is not returned: `() => (menu.hidden = false)` must not cancel the event.
  return /^(async)?\(\)=>/.test(code) ? `(${code})()` : `(${code})(event)`
}

/** A statement that runs the minified function, for `<script IIFE>`. */
export function iifeCode(body: unknown): string {
  return `(${minified(body, 'the IIFE script')})();`
}

/** The function's source as it is, for a <script> without IIFE, where it is a declaration. */
export function declarationCode(declared: unknown): string {
  return sourceOf(declared, 'the script')
}

/**
 * The module loader compiles a use of the imported `window` to `__imports[N].window`. That has to
 * be undone for the browser.
 */
const IMPORTED_WINDOW = /\b__imports\[\d+\]\.window(?![\p{ID_Continue}$])/gu

/** A function's source text, once the host has checked it. `where` names it in messages. */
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

/**
 * Minified code by source text. The function would be a poor key, since a component makes a new
 * closure each time that it runs.
 */
const cache = new Map<string, string>()

function minified(value: unknown, where: string): string {
  const source = sourceOf(value, where)
  let code = cache.get(source)
  if (code === undefined) {
    code = checkRunnable(minify(source, where), where)
    cache.set(source, code)
  }
  return code
}

/**
 * The start of a method's source, as in `async toggle(event) {`. A method is not a valid expression
 * until its name is replaced with `function`.
 */
const METHOD = /^(async\s+)?(?!(?:async|function)\s*\()[\p{ID_Continue}$]+\s*(?=\()/u
/** The code is wrapped in a call to this unknown function, so terser cannot drop it as unused. */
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
/** A call to a helper that esbuild, TypeScript or Babel adds when it compiles to older syntax. */
const COMPILER_HELPER =
  /(?<![\w$.])(__(?:async|asyncGenerator|asyncValues|await|awaiter|assign|forAwait|generator|objRest|pow|publicField|private[A-Z]\w+|rest|spread[A-Z]\w+|toESM|using)|_(?:asyncToGenerator|objectSpread\d?|slicedToArray|toConsumableArray))\(/

/** Returns the code, or throws if calling it in a browser would fail or do nothing. */
function checkRunnable(code: string, where: string): string {
  if (/^(class\b|(async )?function\*)/.test(code)) {
    throw new MarkupError(
      `A class or a generator cannot be ${where}, since calling it runs nothing. Use a function.`,
    )
  }
  const helper = COMPILER_HELPER.exec(code.replace(QUOTED, ''))?.[1]
  if (helper === undefined) return code
  throw new MarkupError(
    `The compiler put its helper ${helper} into ${where}, and a browser does not have it. ` +
      `Set its target to esnext.`,
  )
}

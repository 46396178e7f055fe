// Undoes our rewriting where compiled code shows: in error messages, and in a function's text, which
// may be sent to a browser.
import { patch } from '../tracking/index.ts'
import { IMPORTS, JSX_RUNTIME, LOADER, type Import } from './compiler/compiled.ts'

let isPatched = false

/** Restores `import()`, the one rewritten thing that browser code may hold. */
export function asWritten(compiled: string): string {
  return compiled.replaceAll(`${LOADER}.import(`, 'import(')
}

/** Matches `__imports[2].name`, and captures the index and the name. */
const IMPORTED = String.raw`${IMPORTS}\[(\d+)\](?:\.([\p{ID_Continue}$]+))?`
const IMPORT_USE = new RegExp(String.raw`\(0 ?, ?${IMPORTED}\)|${IMPORTED}`, 'gu')

/** V8 quotes the compiled code in its messages. `imports` are those of the module that threw. */
export function messageAsWritten(message: string, imports: Import[]): string {
  return message
    .replace(IMPORT_USE, (_, ...groups: (string | undefined)[]) => {
      const name = groups[1] ?? groups[3]
      const found = imports[Number(groups[0] ?? groups[2])]
      if (found?.specifier === JSX_RUNTIME && name !== 'Fragment') return `${LOADER}.element`
      const locals = new Map(found?.locals)
      const throughNamespace = [locals.get('*'), name].filter(Boolean).join('.')
      return locals.get(name ?? '*') ?? (throughNamespace || 'an import')
    })
    .replaceAll(`${LOADER}.element(...)`, '<...>')
    .replaceAll(`${LOADER}.element`, 'JSX')
    .replaceAll(`${LOADER}.meta`, 'import.meta')
    .replaceAll(`${LOADER}.import`, 'import')
    .replace(/\b__default\b/g, 'default')
}

/**
 * For a message such as "posts.map is not a function", the imported function that gave the value,
 * directly or through a variable. A missing `await` is the usual cause.
 */
export function callBehind(
  message: string,
  code: string,
): [index: number, name: string] | undefined {
  if (!/ is not (a function|iterable)/.test(message)) return undefined
  const call = String.raw`(?:\(0 ?, ?)?${IMPORTED}\)?`
  const variable = /^(\w+)(?:\.\w+ is not a function| is not iterable)/.exec(message)?.[1]
  const assignment = String.raw`\b${variable} = ${call}\(`
  const directUse = String.raw`^${call}(?:\(\.\.\.\)(?:\.\w+)? is not| is not a function or its)`
  const match = variable
    ? new RegExp(assignment, 'u').exec(code)
    : new RegExp(directUse, 'u').exec(message)
  return match?.[2] === undefined ? undefined : [Number(match[1]), match[2]]
}

/** Makes `String(fn)` give `import()` as it was written. */
export function showImportsAsWritten(): void {
  if (!isPatched) patch(Function.prototype, 'toString', (_, call) => asWritten(call() as string))
  isPatched = true
}

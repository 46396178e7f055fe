// Hides our rewriting where compiled code shows: in messages, and in a function's text, which may go to a browser.
import { patch } from '../tracking/index.ts'
import { IMPORTS, JSX_RUNTIME, LOADER, type Import } from './compiler/compiled.ts'

let isPatched = false

export function asWritten(compiled: string): string {
  return compiled.replaceAll(`${LOADER}.import(`, 'import(')
}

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
      return (
        locals.get(name ?? '*') ??
        ([locals.get('*'), name].filter(Boolean).join('.') || 'an import')
      )
    })
    .replaceAll(`${LOADER}.element(...)`, '<...>')
    .replaceAll(`${LOADER}.element`, 'JSX')
    .replaceAll(`${LOADER}.meta`, 'import.meta')
    .replaceAll(`${LOADER}.import`, 'import')
    .replace(/\b__default\b/g, 'default')
}

/** The import whose result a message complains of, whether that is used at once or through a variable. */
export function callBehind(
  message: string,
  code: string,
): [index: number, name: string] | undefined {
  if (!/ is not (a function|iterable)/.test(message)) return undefined
  const call = String.raw`(?:\(0 ?, ?)?${IMPORTED}\)?`
  const variable = /^(\w+)(?:\.\w+ is not a function| is not iterable)/.exec(message)?.[1]
  const match = variable
    ? new RegExp(String.raw`\b${variable} = ${call}\(`, 'u').exec(code)
    : new RegExp(
        String.raw`^${call}(?:\(\.\.\.\)(?:\.\w+)? is not| is not a function or its)`,
        'u',
      ).exec(message)
  return match?.[2] === undefined ? undefined : [Number(match[1]), match[2]]
}

export function showImportsAsWritten(): void {
  if (!isPatched) patch(Function.prototype, 'toString', (_, call) => asWritten(call() as string))
  isPatched = true
}

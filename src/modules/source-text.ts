// A function's text may go to a browser, where `import()` has to be the browser's own and not our loader's.
import { LOADER } from './compiled.ts'
import { patch } from './patch.ts'

let isPatched = false

export function asWritten(compiled: string): string {
  return compiled.replaceAll(`${LOADER}.import(`, 'import(')
}

export function showImportsAsWritten(): void {
  if (!isPatched) patch(Function.prototype, 'toString', (_, call) => asWritten(call() as string))
  isPatched = true
}

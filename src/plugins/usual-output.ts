// Where a file in pages/ or public/ is published, going by its path alone. It is for hints and for
// `init`, which have no catalog to ask.
import { pageOutput, withoutExtension } from '../site/index.ts'
import { sourceAt } from './folders.ts'
import { MARKDOWN } from './markdown/plugin.ts'
import { MODULE, routeOfModule } from './tsx/names.ts'

/** Undefined for a file that is not published. */
export function usualOutput(path: string): { output: string; isDocument: boolean } | undefined {
  const source = sourceAt(path)
  if (!source) return undefined
  const { name, isVerbatim } = source
  if (!isVerbatim && MARKDOWN.test(name)) {
    return { output: pageOutput(withoutExtension(name)), isDocument: true }
  }
  const output = !isVerbatim && MODULE.test(name) ? routeOfModule(name)?.output : name
  return output === undefined ? undefined : { output, isDocument: false }
}

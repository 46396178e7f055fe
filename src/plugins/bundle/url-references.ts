// Finds each `new URL('./file', import.meta.url)` in a script. That is how a script names its workers,
// and esbuild does not follow it.
import type { Loader } from 'esbuild'
import type * as ES from 'estree'
import { walk, type Located } from '../../loader/compiler/syntax.ts'
import { parseScript } from './script.ts'

export interface UrlReference {
  url: string
  /** It is the script of a `Worker`, a `SharedWorker` or a worklet. */
  isWorker: boolean
  line: number
  /** The range of the string literal in the source. */
  start: number
  end: number
}

const STRING_LITERAL = /(["'`])(?:\\.|(?!\1).)*\1/y
/** Source maps count lines as JavaScript does. `decodeText` has already replaced each `\r`. */
const LINE_START = /^/gm

/** In source order. */
export async function findUrlReferences(text: string, loader: Loader): Promise<UrlReference[]> {
  const script = await parseScript(text, loader)
  if (!script) return []
  const lineStarts = Array.from(text.matchAll(LINE_START), ({ index }) => index)
  const codeOf = (node: ES.Node): string =>
    script.code.slice((node as Located).start, (node as Located).end)

  const references: UrlReference[] = []
  walk(script.program, (node, above) => {
    if (node.type !== 'NewExpression' || codeOf(node.callee) !== 'URL') return
    const [first, base] = node.arguments
    if (!first || !base || codeOf(base) !== 'import.meta.url') return
    const url = constantTextOf(first)
    const position = script.sourcePosition((first as Located).start)
    if (url === undefined || !position) return

    const start = lineStarts[position.line - 1]! + position.column
    STRING_LITERAL.lastIndex = start
    if (!STRING_LITERAL.test(text)) return
    const { callee } = above.at(-1) as Partial<ES.CallExpression>
    const isWorker =
      callee !== undefined && /\b(Worker|SharedWorker|addModule)$/.test(codeOf(callee))
    references.push({ url, isWorker, line: position.line, start, end: STRING_LITERAL.lastIndex })
  })
  return references.sort((a, b) => a.start - b.start)
}

function constantTextOf(node: ES.Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  const isConstant = node.type === 'TemplateLiteral' && node.expressions.length === 0
  return isConstant ? (node.quasis[0]!.value.cooked ?? undefined) : undefined
}

// Turns TeX into MathML with Temml, which is loaded by the first formula.
import { abridge } from '../env.ts'

/** Temml takes more than linear time on some input, and no formula for people is this long. */
const MAX_LENGTH = 10_000

/** `\newcommand{\name}[2]`, or `\def`. */
const DEFINITION =
  /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))\s*(?:\[(\d)\])?\s*|\\def(?=\\)/g

let temml: typeof import('temml').default | undefined

/** `macros` is shared by a document's formulas, and gains what this one defines. */
export function toMathMl(
  tex: string,
  displayMode: boolean,
  macros: Record<string, unknown>,
): { mathMl: string } | { cause: string } {
  if (tex.length > MAX_LENGTH) return { cause: 'it is longer than 10,000 characters' }
  if (!temml) {
    const exported = require('temml')
    temml = (exported.default ?? exported) as NonNullable<typeof temml>
  }
  // A formula that fails halfway must leave none of Temml's own macros behind.
  const scope = Object.create(null) as Record<string, unknown>
  Object.assign(scope, macros)
  try {
    const options = { displayMode, macros: scope, throwOnError: true, xml: true }
    const mathMl = temml.renderToString(withGlobalDefinitions(tex), options)
    Object.assign(macros, scope)
    return { mathMl: withClass(mathMl) }
  } catch (error) {
    return { cause: causeOf(error as Error) }
  }
}

/** On GitHub a definition lasts for the rest of the page, and may replace a built-in command. */
function withGlobalDefinitions(tex: string): string {
  return tex.replace(DEFINITION, (_match, braced?: string, bare?: string, count = '0') => {
    const parameters = '#1#2#3#4#5#6#7#8#9'.slice(0, 2 * Number(count))
    return `\\gdef${braced ?? bare ?? ''}${parameters}`
  })
}

/** The class comes first in the tag, which is where the search for a page's needs looks. */
function withClass(mathMl: string): string {
  return mathMl.replace(/^<math([^>]*)>/, (_tag, attributes: string) => {
    const [written = '', others] = / class="([^"]*)"/.exec(attributes) ?? []
    const classes = others ? `markdown-math ${others}` : 'markdown-math'
    return `<math class="${classes}"${attributes.replace(written, '')}>`
  })
}

function causeOf(error: Error): string {
  if (error.name === 'RangeError') return 'it is nested too deeply'
  if (error.name !== 'ParseError') return 'a command has an argument that it cannot take'
  // The message goes on to quote the formula, with combining underlines.
  const reason = error.message.replace(/ at (?:position \d+|end of input):[^]*/, '')
  return abridge(reason, 100).replace(/\.$/, '')
}

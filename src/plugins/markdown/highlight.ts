// Colours code with highlight.js. The colours are inline, so that they need no style sheet and reach feeds too.
import type { HLJSApi } from 'highlight.js'

/** Each role's colour on a light and on a dark page, and the highlight.js scopes that have that role. */
const ROLES: Record<string, [light: string, dark: string, scopes: string]> = {
  comment: ['#5f6670', '#9aa3ae', 'comment quote'],
  keyword: ['#b3234f', '#ff8fa8', 'keyword doctag template-tag'],
  string: ['#1a6b3c', '#8fd9a8', 'string regexp char code link'],
  constant: [
    '#0b5cad',
    '#8cc4ff',
    'number literal symbol bullet attr attribute meta variable template-variable',
  ],
  name: [
    '#6b3fb8',
    '#cdb0ff',
    'title section name selector-tag selector-id selector-class selector-pseudo',
  ],
  type: ['#944700', '#ffb877', 'type built_in selector-attr'],
  added: ['#1a6b3c', '#8fd9a8', 'addition'],
  removed: ['#b3234f', '#ff8fa8', 'deletion'],
}

const STYLES = new Map(
  Object.entries(ROLES).flatMap(([role, [light, dark, scopes]]) =>
    scopes
      .split(' ')
      .map((scope) => [scope, `color:var(--code-${role},light-dark(${light},${dark}))`] as const),
  ),
)

let common: HLJSApi | undefined
let all: HLJSApi | undefined

/** The common languages load in a fraction of the time that all of them take. */
function libraryFor(language: string): HLJSApi | undefined {
  common ??= isolated(defaultOf(require('highlight.js/lib/common')))
  if (common.getLanguage(language)) return common
  all ??= defaultOf(require('highlight.js'))
  return all.getLanguage(language) && all
}

function defaultOf(exported: HLJSApi & { default?: HLJSApi }): HLJSApi {
  return exported.default ?? exported
}

/** Loading the rest adds to the shared instance, which would make a block's colours depend on the pages before it. */
function isolated(shared: HLJSApi): HLJSApi {
  const own = shared.newInstance()
  for (const name of shared.listLanguages())
    own.registerLanguage(name, shared.getLanguage(name)!.rawDefinition!)
  return own
}

/** Some grammars take more than linear time, and a block this long is data that no one reads. */
const MAX_LENGTH = 100_000

/** Gives '' for a block that stays plain. `info` may go on after the language, as in `rust,ignore` or `js{2}`. */
export function highlight(code: string, info: string): string {
  const [language] = /^[\w+#.-]+/.exec(info) ?? []
  if (
    !language ||
    /^(?:text|txt|plain|plaintext|none)$/i.test(language) ||
    code.length > MAX_LENGTH
  )
    return ''
  const library = libraryFor(language)
  if (!library) return ''
  return library
    .highlight(code, { language, ignoreIllegals: true })
    .value.replace(/<span class="hljs-([\w-]+)[^"]*"/g, (span, scope: string) =>
      STYLES.has(scope) ? `${span} style="${STYLES.get(scope)}"` : span,
    )
}

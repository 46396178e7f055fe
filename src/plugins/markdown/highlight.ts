// Syntax highlighting, with highlight.js. The colours are inline styles, so that they need no style
// sheet and reach feeds too.
import type { HLJSApi } from 'highlight.js'
import { GRAMMARS } from './grammars.ts'

/** Each role's colour on a light page and on a dark one, and highlight.js's scopes for it. */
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

const STYLE_BY_SCOPE = new Map<string, string>()
for (const [role, [light, dark, scopes]] of Object.entries(ROLES)) {
  const style = `color:var(--code-${role},light-dark(${light},${dark}))`
  for (const scope of scopes.split(' ')) STYLE_BY_SCOPE.set(scope, style)
}

/** Names that GitHub knows and highlight.js does not, by the nearest grammar that it has. */
const ALIASES: Record<string, string> = {
  xml: 'vue svelte astro htm ejs razor xaml csproj',
  ruby: 'hcl terraform tf tfvars gemfile',
  json: 'json5 jsonl ndjson geojson webmanifest',
  markdown: 'mdx',
  bash: 'fish ksh shellscript shell-script',
  shell: 'shell-session sh-session terminal',
  ini: 'env dotenv cfg conf editorconfig gitconfig',
  django: 'liquid njk nunjucks jinja2 j2 tera',
  python: 'py3 python3 starlark bazel',
  css: 'postcss pcss',
  scss: 'sass',
}

const GRAMMAR_BY_NAME = new Map<string, string>()
for (const [grammar, { names }] of GRAMMARS) {
  for (const name of names) GRAMMAR_BY_NAME.set(name, grammar)
}
for (const [grammar, names] of Object.entries(ALIASES)) {
  for (const name of names.split(' ')) GRAMMAR_BY_NAME.set(name, grammar)
}

/**
 * By language. Each has only the grammars that it can embed, so a block is coloured alike whatever
 * was loaded before it.
 */
const highlighters = new Map<string, HLJSApi>()

function highlighterFor(language: string): HLJSApi {
  let highlighter = highlighters.get(language)
  if (!highlighter) {
    highlighter = defaultOf<HLJSApi>(require('highlight.js/lib/core')).newInstance()
    const { embeds } = GRAMMARS.get(language)!
    for (const name of embeds === 'any' ? GRAMMARS.keys() : [language, ...embeds]) {
      highlighter.registerLanguage(name, defaultOf(GRAMMARS.get(name)!.load()))
    }
    highlighters.set(language, highlighter)
  }
  return highlighter
}

/** The bundle has the package's ES modules, and `require` elsewhere finds its CommonJS ones. */
function defaultOf<T>(exported: T & { default?: T }): T {
  return exported.default ?? exported
}

/** Some grammars take more than linear time, and a block this long is data that no one reads. */
const MAX_LENGTH = 100_000

const PLAIN = /^(?:text|txt|plain|plaintext|none)$/
const SPAN = /<span class="hljs-([\w-]+)[^"]*"/g

/** Gives HTML, or '' for a block that stays plain. */
export function highlight(code: string, written: string): string {
  const name = /^[\w+#.-]+/.exec(written)?.[0].toLowerCase()
  if (!name || PLAIN.test(name) || code.length > MAX_LENGTH) return ''
  const language = GRAMMAR_BY_NAME.get(name)
  if (language === undefined) return ''
  const { value } = highlighterFor(language).highlight(code, { language, ignoreIllegals: true })
  return value.replace(SPAN, (span, scope: string) => {
    const style = STYLE_BY_SCOPE.get(scope)
    return style ? `${span} style="${style}"` : span
  })
}

// The features of our Markdown, each a markdown-it plug-in. To add one, write its file and list it.
// A document's parser has only the features that its text might use, so the others cost it nothing.
import type { MarkdownExit } from 'markdown-exit/core'
import { admonitions } from './extras/admonitions.ts'
import { attributes } from './extras/attributes.ts'
import { codeBlocks } from './extras/code-blocks.ts'
import { containerTitles } from './extras/containers.ts'
import { markdownInHtml } from './extras/markdown-in-html.ts'
import { tableOfContents } from './extras/table-of-contents.ts'
import { tabs } from './extras/tabs.ts'
import type { Switches } from './options.ts'
import { alerts } from './syntax/alerts.ts'
import { cjk } from './syntax/cjk.ts'
import { diagrams } from './syntax/diagrams.ts'
import { emoji } from './syntax/emoji.ts'
import { footnotes } from './syntax/footnotes.ts'
import { math } from './syntax/math.ts'
import { MAY_HIDE_THE_REST, unclosedTags } from './syntax/unclosed-tags.ts'

export interface Feature {
  /** Its switch in `site.markdown`. With none, it is always on. */
  option?: keyof Switches
  /** A quick look at a document's text. It may err only towards true. */
  mayBeIn(text: string): boolean
  /** The characters at which its inline rules start, beside those of CommonMark. */
  starts?: string
  plugin(parser: MarkdownExit): void
}

const has = (mark: string) => (text: string) => text.includes(mark)
const matches = (pattern: RegExp) => (text: string) => pattern.test(text)

/** CommonMark's own rules that look at every line of every paragraph are left out in this way too. */
const builtIn = (rule: string) => (parser: MarkdownExit) => void parser.enable(rule)

export const FEATURES: Feature[] = [
  { mayBeIn: has('|'), plugin: builtIn('table') },
  { mayBeIn: matches(/\n[ \t>]*[=-]+[ \t]*(?:\n|$)/), plugin: builtIn('lheading') },
  { mayBeIn: has('[^'), plugin: footnotes },
  // Hangul's letters, and all from the CJK radicals on, less the emoji.
  {
    mayBeIn: matches(
      /[\u1100-\u11ff\u20a9\u2e80-\ud7ff\uf900-\ufe0e\ufe10-\uffef\u{16fe0}-\u{1b2ff}\u{20000}-\u{3ffff}]/u,
    ),
    plugin: cjk,
  },
  { option: 'alerts', mayBeIn: has('[!'), plugin: alerts },
  { option: 'emoji', mayBeIn: matches(/:[a-z\d_+-]+:(?![a-zA-Z\d])/), plugin: emoji },
  { option: 'math', mayBeIn: mayHoldMath, starts: '$', plugin: math },

  { option: 'extras', mayBeIn: matches(/!!!|\?\?\?|:::|===[!+ \t]/), plugin: containers },
  { option: 'extras', mayBeIn: matches(/```|~~~/), plugin: codeBlocks },
  { option: 'extras', mayBeIn: matches(/\n[ \t>]*[:~][ \t]/), plugin: definitionLists },
  { option: 'extras', mayBeIn: has('{'), starts: '{', plugin: attributes },
  { option: 'extras', mayBeIn: matches(/[[_: ]toc[\]_} ]/i), plugin: tableOfContents },
  { option: 'extras', mayBeIn: matches(/\smarkdown[\s=>]/), plugin: markdownInHtml },

  // These wrap rules from above, and so get the first look at a fence or a tag.
  { option: 'mermaid', mayBeIn: matches(/mermaid/i), plugin: diagrams },
  { mayBeIn: matches(MAY_HIDE_THE_REST), plugin: unclosedTags },
]

function mayHoldMath(text: string): boolean {
  return text.includes('$') || (text.includes('math') && /[`~][ \t]*math/.test(text))
}

function containers(parser: MarkdownExit): void {
  parser.use(admonitions).use(tabs).use(containerTitles)
}

function definitionLists(parser: MarkdownExit): void {
  parser.use(require('@mdit/plugin-dl').dl)
}

// Puts a parser together from CommonMark, GitHub's extensions and a choice of features.
import { createMarkdownExit, type MarkdownExit, type Token } from 'markdown-exit/core'
import { FEATURES, type Feature } from './features.ts'
import type { Switches } from './options.ts'
import { autolinks } from './syntax/autolinks.ts'
import { fenceLanguage } from './syntax/fence-language.ts'
import { strikethrough } from './syntax/strikethrough.ts'
import { plainText } from './syntax/text.ts'

export const MAX_NESTING = 100

/** A URL that percent-encoding would leave as it is. */
const ENCODED_URL = /^[\w;/?:@&=+$,.!~*'()#-]*$/

/** By the features that they have, as one bit for each. */
const parsers = new Map<number, MarkdownExit>()

/** A shared parser that has what this text needs, and little else. */
export function parserFor(text: string, switches: Switches): MarkdownExit {
  let bits = 0
  FEATURES.forEach((feature, index) => {
    if (isOn(feature, switches) && feature.mayBeIn(text)) bits |= 1 << index
  })
  let parser = parsers.get(bits)
  if (!parser) {
    const features = FEATURES.filter((_, index) => bits & (1 << index))
    parser = createParser(features, features.map(({ starts = '' }) => starts).join(''))
    parsers.set(bits, parser)
  }
  return parser
}

/** A new parser with every feature that is on, and that takes rules for any character. */
export function createOpenParser(switches: Switches): MarkdownExit {
  return createParser(FEATURES.filter((feature) => isOn(feature, switches)))
}

function isOn({ option }: Feature, switches: Switches): boolean {
  return option === undefined || switches[option] === true
}

function createParser(features: Feature[], starts?: string): MarkdownExit {
  const parser = createMarkdownExit({ html: true, maxNesting: MAX_NESTING + 1 })
  parser.disable(['linkify', 'replacements', 'smartquotes', 'table', 'lheading'])
  parser.use(plainText, starts).use(strikethrough).use(autolinks).use(fenceLanguage).use(altText)
  for (const { plugin } of features) parser.use(plugin)

  const normalizeLink = parser.normalizeLink.bind(parser)
  parser.normalizeLink = (url) => (ENCODED_URL.test(url) ? url : normalizeLink(url))
  // A page may hold any HTML, so refusing some schemes would protect no one, and would drop the
  // pictures that are `data:` URLs.
  parser.validateLink = () => true
  return parser
}

/** Keeps emoji and formulas in a picture's description. The renderer drops what it does not know. */
function altText({ renderer }: MarkdownExit): void {
  const asText = renderer.renderInlineAsText.bind(renderer)
  const known = (token: Token): Token =>
    token.type === 'emoji_code' || token.type === 'formula'
      ? ({ type: 'text', content: token.content } as Token)
      : token
  renderer.renderInlineAsText = (tokens, ...rest) => asText(tokens.map(known), ...rest)
}

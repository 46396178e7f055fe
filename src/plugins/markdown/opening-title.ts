// Finds the level-1 heading that opens a document, without parsing the rest of it.
import type { Body, BodyText } from '../../site/index.ts'

const LEADING_COMMENTS = /^(?:\s*<!--[^]*?-->)*/
const HEADING = /^(#[ \t].*|.+\n {0,3}=+[ \t]*(?=\n|$))/
const LINK_DEFINITION = /^ {0,3}\[[^\]\n]+\]:.*/gm

export function openingTitle(text: BodyText, parse: (text: BodyText) => Body): string | undefined {
  const heading = HEADING.exec(text.body.replace(LEADING_COMMENTS, '').trimStart())?.[1]
  if (heading === undefined) return undefined
  // A heading often ends in badges, whose links are defined further down.
  const definitions = heading.includes('[') ? (text.body.match(LINK_DEFINITION) ?? []) : []
  const [first] = parse({ ...text, body: [heading, ...definitions].join('\n\n') }).headings
  return first?.level === 1 ? first.text.trim() : undefined
}

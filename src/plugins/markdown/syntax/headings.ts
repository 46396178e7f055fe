// Gives each heading an id, and lists the headings.
import type { Token } from 'markdown-exit/core'
import type { FoundHeading } from '../env.ts'
import { headingIdMaker, type HeadingIdRule } from './heading-ids.ts'

/** `## Title {#id}`, as in Jekyll and Hugo. A template's comment, `{#note#}`, is not one. */
const OWN_ID = /\s\{#([^\s{}#]+)\}$/

/** A heading keeps an id that the author or a plug-in gave it, and no other heading takes that. */
export function nameHeadings(tokens: Token[], rule: HeadingIdRule): FoundHeading[] {
  const found: { opening: Token; children: Token[]; ownId?: string }[] = []
  const taken = new Set<string>()
  for (let index = 0; index < tokens.length; index++) {
    const opening = tokens[index]!
    if (opening.type !== 'heading_open') continue
    const inline = tokens[index + 1]!
    const ownId = takeOwnId(inline) ?? opening.attrGet('id') ?? undefined
    if (ownId) taken.add(ownId)
    found.push({ opening, children: inline.children!, ownId })
  }

  const makeId = headingIdMaker(rule, taken)
  return found.map(({ opening, children, ownId }) => {
    // On GitHub, the id of `:tada: News` is `tada-news`.
    const id = ownId || makeId(textOf(children, 'markup'))
    opening.attrSet('id', id)
    return { level: Number(opening.tag[1]), id, text: textOf(children, 'content').trim(), opening }
  })
}

function takeOwnId({ content, children }: Token): string | undefined {
  const match = content.endsWith('}') ? OWN_ID.exec(content) : null
  const last = children!.at(-1)
  // The braces may be escaped, or in a code span.
  if (!match || last?.type !== 'text' || !last.content.endsWith(match[0])) return undefined
  last.content = last.content.slice(0, -match[0].length).trimEnd()
  return match[1]
}

/** An emoji or a formula is given as it was written (`markup`), or as it reads (`content`). */
function textOf(tokens: Token[], form: 'markup' | 'content'): string {
  let text = ''
  for (const token of tokens) {
    const { type } = token
    if (type === 'text' || type === 'code_inline') text += token.content
    else if (type === 'emoji_code' || type === 'formula') text += token[form]
    else if (type === 'softbreak' || type === 'hardbreak') text += ' '
  }
  return text
}

// What GitHub adds to parsed blocks: ids for headings, and checkboxes for tasks.
import Slugger, { slug } from 'github-slugger'
import { Token } from 'markdown-exit/core'
import type { Heading } from '../../site/index.ts'

/** `## Title {#id}`, as in Jekyll and Hugo. A template's comment, `{#note#}`, is not one. */
const OWN_ID = /\s\{#([^\s{}#]+)\}$/

/** Gives each heading the id that it has on GitHub, so that links written there keep working, or else its own. */
export function nameHeadings(tokens: Token[]): Heading[] {
  const slugger = new Slugger()
  const found: { opening: Token; inline: Token; ownId?: string }[] = []
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index]!.type !== 'heading_open') continue
    const ownId = takeOwnId(tokens[index + 1]!)
    if (ownId) slugger.occurrences[ownId] = 0
    found.push({ opening: tokens[index]!, inline: tokens[index + 1]!, ownId })
  }
  return found.map(({ opening, inline, ownId }) => {
    const text = textOf(inline.children!)
    // A heading of only punctuation or emoji has an empty slug, and an empty id is not valid.
    const id = ownId ?? slugger.slug(/[a-z]/.test(text) || slug(text) ? text : 'section')
    opening.attrSet('id', id)
    return { level: Number(opening.tag[1]), id, text: text.trim() }
  })
}

function takeOwnId({ content, children }: Token): string | undefined {
  const match = content.endsWith('}') ? OWN_ID.exec(content) : null
  const last = children!.at(-1)
  if (!match || last?.type !== 'text' || !last.content.endsWith(match[0])) return undefined
  last.content = last.content.slice(0, -match[0].length).trimEnd()
  return match[1]
}

function textOf(tokens: Token[]): string {
  let text = ''
  for (const { type, content } of tokens) {
    if (type === 'text' || type === 'code_inline') text += content
    else if (type === 'softbreak' || type === 'hardbreak') text += ' '
  }
  return text
}

export function markTasks(tokens: Token[]): void {
  for (let index = 0; index < tokens.length; index++) {
    const item = tokens[index]!
    if (item.type !== 'list_item_open' || tokens[index + 1]!.type !== 'paragraph_open') continue
    const inline = tokens[index + 2]!
    const [marker] = /^\[[ xX]\](?=\s)/.exec(inline.content) ?? []
    const first = inline.children?.[0]
    if (!marker || first?.type !== 'text' || !first.content.startsWith(marker)) continue
    first.content = first.content.slice(marker.length)
    const checkbox = new Token('html_inline', '', 0)
    checkbox.content = `<input type="checkbox" disabled${marker === '[ ]' ? '' : ' checked'}>`
    inline.children!.unshift(checkbox)
    item.attrSet('class', 'task-list-item')
  }
}

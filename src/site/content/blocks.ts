// What GitHub adds to parsed blocks: ids for headings, and checkboxes for tasks.
import Slugger, { slug } from 'github-slugger'
import { Token } from 'markdown-exit/core'
import type { Heading } from './markdown.ts'

/** Gives each heading the id that it has on GitHub, so that links written there keep working. */
export function nameHeadings(tokens: Token[]): Heading[] {
  const headings: Heading[] = []
  const slugger = new Slugger()
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    if (token.type !== 'heading_open') continue
    const text = textOf(tokens[index + 1]!.children!)
    // A heading of only punctuation or emoji has an empty slug, and an empty id is not valid.
    const id = slugger.slug(/[a-z]/.test(text) || slug(text) ? text : 'section')
    token.attrSet('id', id)
    headings.push({ level: Number(token.tag[1]), id, text: text.trim() })
  }
  return headings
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

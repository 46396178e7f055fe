// GitHub's task lists: an item that starts with `[ ]` or `[x]` gets a checkbox.
import type { Token } from 'markdown-exit/core'
import { newToken } from '../tokens.ts'

const MARKER = /^\[[ xX]\](?=\s)/

export function markTasks(tokens: Token[]): void {
  for (let index = 0; index < tokens.length; index++) {
    const item = tokens[index]!
    if (item.type !== 'list_item_open' || tokens[index + 1]!.type !== 'paragraph_open') continue
    const inline = tokens[index + 2]!
    const marker = MARKER.exec(inline.content)?.[0]
    const first = inline.children?.[0]
    // The marker may have turned out to be a link.
    if (!marker || first?.type !== 'text' || !first.content.startsWith(marker)) continue

    first.content = first.content.slice(marker.length)
    const content = `<input type="checkbox" disabled${marker === '[ ]' ? '' : ' checked'}>`
    inline.children!.unshift(newToken('html_inline', '', 0, { content }))
    item.attrJoin('class', 'task-list-item')
  }
}

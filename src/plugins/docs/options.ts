// Checks `site.docs`.
import type { DocsOptions, NavItem } from '../../site/index.ts'
import { checkShape, typed, UserError, type Shape } from '../../support/index.ts'

const STRING = typed('string')
const ITEMS: Shape[string] = ['an array of files and items', Array.isArray]

export function checkDocsOptions(docs: DocsOptions): void {
  checkShape('site.docs', docs, {
    title: STRING,
    description: STRING,
    language: STRING,
    logo: STRING,
    css: STRING,
    editUrl: ['a string or false', (value) => value === false || typeof value === 'string'],
    nav: ITEMS,
  })
  docs.nav?.forEach(checkNavItem)
}

function checkNavItem(item: NavItem): void {
  if (typeof item === 'string') return
  const what = 'An item of site.docs.nav'
  checkShape(what, item, { title: STRING, source: STRING, url: STRING, children: ITEMS })
  if (item.title === undefined) {
    throw new UserError(`${what} has no title.`, {
      hint: "Give it one, or write the file's path alone.",
    })
  }
  item.children?.forEach(checkNavItem)
}

// Finds the page among a module's exports.
import { isElement } from '../../markup/index.ts'
import { UserError } from '../../support/index.ts'

/** What a module gives as its page: the default export or, with none, its one exported element. */
export function pageExport(exports: Record<string, unknown>): unknown {
  if ('default' in exports) return exports.default
  const names = Object.keys(exports).filter((name) => isElement(exports[name]))
  if (names.length === 1) return exports[names[0]!]
  if (names.length > 1) {
    throw new UserError(`This page exports several elements (${names.join(', ')}).`, {
      hint: 'Make one the default export.',
    })
  }
  throw new UserError('This page has no default export.', {
    hint: 'Export the page. If the file is only a module, start its name with _ or move it out of pages/.',
  })
}

// The layouts that come with tsx-pages. They are written as a project's own are: in TSX, against
// what `tsx-pages` exports.
import type { Layout } from '../site/index.ts'

/** It is loaded by the first page that is rendered in it. */
export const DOCS_THEME: Layout = {
  name: 'docs',
  render: (props) =>
    (require('./docs/layout.tsx') as typeof import('./docs/layout.tsx')).DocsLayout(props),
}

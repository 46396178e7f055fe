// Makes dist/template/, the site that `init` copies, from examples/blog.
import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from './files.mjs'

/** What building or installing in the example leaves there. */
const leftovers = new Set(['_site', '.tsx-pages', 'node_modules', '.DS_Store'])

export function copyTemplate(out) {
  const example = join(root, 'examples', 'blog')
  cpSync(example, out, { recursive: true, filter: (path) => !leftovers.has(basename(path)) })
}

// The cases on a folder of Markdown as it is, in each tool's own theme and with its search index.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { under } from '../inputs/markdown-sites.mjs'
import { editMark } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { writeFiles } from '../scratch.mjs'
import { coldBuild } from './commands.mjs'
import { builtProject } from './markdown.mjs'

/** The themes differ, so this asks only that each document has its page. */
const pagesFor = (documents) => (cwd) =>
  new Map(
    Object.keys(documents)
      .filter((name) => !name.endsWith('_index.md'))
      .map((name) => [
        name,
        existsSync(join(cwd, '_site', name.replace(/(\/index)?\.md$/, ''), 'index.html')),
      ]),
  )

const cold = (generator, more) => (context, documents) =>
  coldBuild(context, generator, {
    files: { ...under('docs', documents), ...more },
    describe: pagesFor(documents),
  })

async function edited(context, documents) {
  const { cwd, home, command } = await builtProject(context, under('docs', documents))
  const names = Object.keys(documents)
  const name = names[names.length >> 1]
  let count = 0
  return {
    async run(options) {
      writeFiles(cwd, { [`docs/${name}`]: `${documents[name]}\n\n${editMark(++count)}\n` })
      const result = await measure(command, { cwd, home, ...options })
      const pages = JSON.parse(result.stdout).built.filter((path) => path.endsWith('.html'))
      if (pages.length !== 1) throw new Error(`One edit rendered ${pages.length} pages.`)
      return result
    },
    output: () => pagesFor(documents)(cwd),
  }
}

export const sourceCases = {
  cold: cold('ours'),
  zensical: cold('zensical', {
    'zensical.toml': '[project]\nsite_name = "Docs"\nsite_dir = "_site"\n',
  }),
  edited,
}

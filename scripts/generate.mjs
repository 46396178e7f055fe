// Writes what is derived from action.yml, workflows/, package.json and highlight.js. With --check it writes nothing, and
// fails on drift.
import { load } from 'js-yaml'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as prettier from 'prettier'
import { readText as read, root } from './bundle/files.mjs'
import { grammarsSource } from './grammars.mjs'
import { repositoryName } from './repository.mjs'

const CALLABLE = ['pages.yml', 'check.yml']

const list = (folder, ending) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

function table(heading, entries) {
  const withDefaults = heading === 'Input'
  const rows = Object.entries(entries).map(([name, entry]) => [
    `\`${name}\``,
    ...(withDefaults ? [entry.default === undefined ? '' : `\`${entry.default}\``] : []),
    entry.description,
  ])
  const heads = [heading, ...(withDefaults ? ['Default'] : []), 'Meaning']
  return [heads, heads.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

/** What goes between `<!-- generated: FILE PART -->` and `<!-- end -->` in a page. */
function section(file, part) {
  const document = load(read(file))
  return table(
    part === 'inputs' ? 'Input' : 'Output',
    (document.on?.workflow_call ?? document)[part],
  )
}

const withOwner = (text) =>
  text.replace(
    /(?<=uses: |github:)[\w-]+\/tsx-pages(?=[@/#])|[\w-]+\/tsx-pages(?=\/\*:)/g,
    repositoryName,
  )

async function page(path) {
  const before = withOwner(read(path))
  const after = before.replace(
    /(<!-- generated: (\S+) (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, file, part, end) => `${start}\n\n${section(file, part)}\n\n${end}`,
  )
  if (after === before) return before
  return prettier.format(after, {
    ...(await prettier.resolveConfig(join(root, path))),
    filepath: path,
  })
}

const wanted = new Map([['src/plugins/markdown/grammars.ts', grammarsSource()]])
for (const name of CALLABLE) {
  const note = `# Generated from workflows/${name} by \`npm run dist\`: GitHub calls only real files in this folder.`
  wanted.set(`.github/workflows/${name}`, `${note}\n${read(`workflows/${name}`)}`)
}
for (const path of [...list('workflows/starters', '.yml'), '.github/zizmor.yml'])
  wanted.set(path, withOwner(read(path)))
for (const path of [
  ...list('.', '.md'),
  ...['docs', 'docs/guides'].flatMap((folder) => list(folder, '.md')),
])
  wanted.set(path, await page(path))

for (const [path, text] of wanted) {
  if (existsSync(join(root, path)) && read(path) === text) continue
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run \`npm run dist\`, and commit the result.`)
    process.exitCode = 1
  } else writeFileSync(join(root, path), text)
}

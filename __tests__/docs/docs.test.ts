// Runs the examples in the README and in docs/. examples.ts says how they are marked.
import { once } from 'node:events'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, dirname, join } from 'node:path'
import { loadAll } from 'js-yaml'
import { checkout, cli, project, scratchFolder, start } from '../rig/project.ts'
import { blocksOf, proseOf, sectionsOf, withAssertions } from './examples.ts'

const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'))
const isScript = (language) => /^(m?js|jsx|tsx?|javascript|typescript)$/.test(language)
const withoutTimes = (text) => text.replace(/\b[\d.]+ m?s\b/g, 'TIME')

// Projects are made inside this folder, where tsx-pages is installed.
const home = scratchFolder()
const bin = join(home, 'node_modules', '.bin')
mkdirSync(bin, { recursive: true })
symlinkSync(checkout, join(home, 'node_modules', 'tsx-pages'), 'junction')
writeFileSync(join(bin, 'tsx-pages'), '#!/bin/sh\nexec "$DOCS_NODE" "$DOCS_CLI" "$@"\n', {
  mode: 0o755,
})
for (const name of ['tailwindcss', 'sass', 'shiki', 'sharp', 'preact', 'markdown-it-ins']) {
  symlinkSync(
    join(process.cwd(), 'node_modules', name),
    join(home, 'node_modules', name),
    'junction',
  )
}

// It stands in for GitHub's API.
const api = createServer((_request, response) => response.end('{"tag_name":"v1.2.3"}'))
beforeAll(() => once(api.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => void api.close())

const PATH = [bin, join(process.cwd(), 'node_modules', '.bin'), process.env.PATH].join(delimiter)
let projects = 0

async function runSection(page, blocks) {
  const site = await project({}, join(home, String(projects++)))
  mkdirSync(site.root)
  let printed = ''
  let unbuilt = false

  async function shell(script, { line, marks }) {
    const env = {
      PATH,
      DOCS_NODE: process.execPath,
      DOCS_CLI: cli,
      GITHUB_API_URL: `http://127.0.0.1:${api.address().port}`,
    }
    const { code, stdout, stderr } = await start('sh', ['-ec', script], { cwd: site.root, env })
      .done
    printed = stdout + stderr
    unbuilt = false
    if ((code !== 0) !== Boolean(marks.fails))
      throw new Error(`${page}:${line} exited with ${code}:\n${printed}`)
  }

  for (const block of blocks) {
    const { language, marks, code, line } = block
    if (marks.file) {
      await site.write(marks.file, code)
      unbuilt = true
    } else if (marks.run && isScript(language)) {
      await site.write(`example-${line}.${language}`, withAssertions(code))
      await site.write(
        'pages/example.txt.ts',
        `import '../example-${line}.${language}'\nexport default ''`,
      )
      await shell('tsx-pages build', block)
      site.remove('pages/example.txt.ts')
    } else if (marks.run) {
      await shell(code, block)
    } else {
      if (unbuilt) await shell('tsx-pages build', block)
      const actual = withoutTimes(marks.output === true ? printed : site.read(marks.output))
      for (const wanted of code.split('\n')) expect(actual).toContain(withoutTimes(wanted.trim()))
    }
  }
  if (unbuilt) await shell('tsx-pages build', blocks.at(-1))
}

function anchorsOf(page) {
  const headings = proseOf(readFileSync(page, 'utf8')).match(/(?<=^#+ ).+/gm) ?? []
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

describe.each(pages)('%s', (page) => {
  const markdown = readFileSync(page, 'utf8')

  test('each script is run or is marked as a fragment, and YAML parses', () => {
    const blocks = blocksOf(markdown)
    const isUnmarked = ({ language, marks }) =>
      Object.keys(marks).some(
        (mark) => !['file', 'run', 'fails', 'output', 'fragment'].includes(mark),
      ) ||
      (isScript(language) && Object.keys(marks).length === 0)
    expect(blocks.filter(isUnmarked).map(({ line }) => `${page}:${line}`)).toEqual([])
    for (const { language, marks, code } of blocks)
      if (/^ya?ml$/.test(language) && !marks.fragment) loadAll(code)
  })

  test('its links lead to files and headings that exist', () => {
    const prose = proseOf(markdown).replace(/(`+).*?\1/g, '')
    const broken = (prose.match(/(?<=\]\(|src=")(?!\w+:)[^)"\s]+/g) ?? []).filter((link) => {
      const [path, anchor] = link.split('#')
      const file = path ? join(dirname(page), path) : page
      return (
        !existsSync(file) || (anchor && file.endsWith('.md') && !anchorsOf(file).includes(anchor))
      )
    })
    expect(broken).toEqual([])
  })

  for (const { title, blocks } of sectionsOf(markdown))
    test(`runs ${title}`, () => runSection(page, blocks))
})

describe('the runner', () => {
  const run = (language, code, caption = '') =>
    runSection('a.md', blocksOf(`${caption}\`\`\`${language}\n${code}\n\`\`\`\n`))

  test.each([
    ['sh run', 'false\ntrue', 'exited with 1'],
    ['sh run fails', 'true', 'exited with 0'],
    ['ts run', '1 + 1 // => 3', '2 !== 3'],
    ['text output', 'never printed', 'never printed'],
  ])('rejects a wrong `%s` example', (language, code, message) =>
    expect(run(language, code)).rejects.toThrow(message),
  )

  test('rejects a wrong file', () =>
    expect(run('tsx', 'export default <p>', '**`pages/a.tsx`**\n\n')).rejects.toThrow(
      'pages/a.tsx',
    ))
})

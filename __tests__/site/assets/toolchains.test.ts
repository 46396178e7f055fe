// Workers, and what asset() says about the languages and libraries that it does not compile.
import { chmodSync } from 'node:fs'
import { bundleAsset } from '../../../src/plugins/bundle/bundle.ts'
import { npmPackage } from '../../cache/stories.ts'
import { project } from '../../rig/project.ts'

async function bundle(files) {
  const { root } = await project(files)
  const result = await bundleAsset({ root, source: Object.keys(files)[0], basePath: '/repo' })
  const texts = result.files.map(({ contents }) => contents && Buffer.from(contents).toString())
  return { ...result, texts, names: result.files.map(({ path }) => path.slice('assets/'.length)) }
}

const pageWith = (source) =>
  `import { asset } from 'tsx-pages'\nexport default () => asset('${source}')`
const startWorker = (url) => `new Worker(new URL('${url}', import.meta.url), { type: 'module' })`

describe('new URL(…, import.meta.url)', () => {
  test('bundles a worker, and an edit to what the worker imports renames both', async () => {
    const site = await project({
      'pages/url.txt.ts': pageWith('client/main.ts'),
      'client/main.ts': `const é: string = '😀'; ${startWorker('./w.ts')}.postMessage(é)`,
      'client/w.ts': `import { word } from './word'\npostMessage(word as string)`,
      'client/word.ts': `export const word = 'one'`,
    })
    const workerText = () => {
      const main = site.read(`_site${site.read('_site/url.txt')}`)
      return site.read(`_site/assets/${/new URL\("\.\/(.*?)"/.exec(main)[1]}`)
    }
    await site.build()
    expect(workerText()).toContain('"one"')
    await site.write('client/word.ts', `export const word = 'two'`)
    await site.build()
    expect(workerText()).toContain('"two"')
    expect(site.outputs()).toHaveLength(3)
  })

  test("publishes media and a worker's own worker, and leaves text that only looks like it", async () => {
    const { names, texts } = await bundle({
      'a.ts': `// ${startWorker('./gone.ts')}
        report("${startWorker('./b.ts')}", new URL(\`./p.png#x\`, import.meta.url))
        new SharedWorker(new URL('b.js', import.meta.url))`,
      'b.ts': startWorker('./in/c.ts'),
      'in/c.ts': 'postMessage(1)',
      'p.png': 'png',
    })
    expect(names.map((name) => name.replace(/-\w+/, ''))).toEqual(['a.js', 'b.js', 'c.js', 'p.png'])
    expect(texts[0]).toContain(startWorker('./b.ts'))
    expect(texts[0]).toContain(`"./${names[1]}"`)
    expect(texts[0]).toContain(`"./${names[3]}#x"`)
    expect(texts[1]).toContain(`"./${names[2]}"`)
  })

  test('warns of a worker that is missing, and depends on its coming', async () => {
    const { warnings, inputs } = await bundle({ 'a.ts': `\n${startWorker('./w.ts')}` })
    expect(warnings).toMatchObject([
      { file: 'a.ts', line: 2, message: expect.stringMatching(/no file w.ts/) },
    ])
    expect(inputs.files).toContain('w.ts')
  })

  test("reports a worker's mistake at its own line, and a worker that starts itself", async () => {
    await expect(
      bundle({ 'a.ts': startWorker('./w.ts'), 'w.ts': '\nlet a = )' }),
    ).rejects.toMatchObject({
      details: { file: 'w.ts', line: 2 },
    })
    await expect(bundle({ 'a.ts': startWorker('./a.ts') })).rejects.toThrow('starts its own script')
  })
})

test('SCSS gets a warning, with a rule that works and follows its imports', async () => {
  const site = await project({
    'pages/url.txt.ts': pageWith('styles/site.scss'),
    'styles/site.scss': '',
    'styles/_part.scss': 'a{top:0}',
    'node_modules/.bin/sass': '#!/bin/sh\ncat styles/_part.scss > "$3"',
  })
  chmodSync(site.path('node_modules/.bin/sass'), 0o755)
  const { stderr } = await site.build()
  expect(stderr).toMatch(/styles\/site.scss: asset\(\) publishes this style sheet uncompiled/)

  const [, rule, output] = /make\.ts: (.* \})\. .* asset\('(.*)'\)/.exec(stderr)
  await site.write(
    'make.ts',
    `export default { rules: { ${rule} }, site: { prereqs: ['${output}'] } }`,
  )
  await site.write('pages/url.txt.ts', pageWith(output))
  await site.build()
  await site.write('styles/_part.scss', 'a{top:1px}')
  await site.build()
  expect(site.read(`_site${site.read('_site/url.txt')}`)).toBe('a{top:1px}\n')
})

test.each([
  ['Tailwind', { 'a.css': '\n@import "tailwindcss";' }, /needs Tailwind/, /always: true/],
  [
    'an import of Less',
    { 'a.ts': `\nimport './b.less'`, 'b.less': '' },
    /\.less/,
    /'lessc', 'b.less'/,
  ],
  ['JSX with no pragma', { 'a.tsx': '\nshow(<p />)' }, /which library/, /@jsxImportSource preact/],
])('%s is an error with its cause and cure', async (_, files, message, hint) => {
  await expect(bundle(files)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    details: { file: Object.keys(files)[0], line: 2, hint: expect.stringMatching(hint) },
  })
})

test("Tailwind's directives get a warning, unless they are in a comment", async () => {
  const { warnings } = await bundle({ 'a.css': '/* @import "tailwindcss";\n */\n@tailwind base;' })
  expect(warnings).toMatchObject([{ line: 3, message: expect.stringMatching(/needs Tailwind/) }])
})

test('JSX with the pragma is bundled', async () => {
  const { texts } = await bundle({
    'a.tsx': '/** @jsxImportSource preact */\nshow(<p />)',
    ...npmPackage('preact', `export const jsx = () => 'from preact'`, {
      exports: { './jsx-runtime': './index.js' },
    }),
  })
  expect(texts[0]).toContain('from preact')
})

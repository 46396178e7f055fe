import { createServer } from 'node:http'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkout, project, start } from '../rig/project.ts'

const library = pathToFileURL(join(checkout, 'dist', 'index.mjs')).href
const served = {
  '/note.txt': 'café',
  '/lib/a.ts': 'export { b } from "./b.ts"',
  '/lib/b.ts': 'export const b: number = 2',
}
const server = createServer(({ url }, response) =>
  response.writeHead(url in served ? 200 : 404).end(served[url]),
)
let origin

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  origin = `http://127.0.0.1:${server.address().port}`
})
afterAll(() => void server.close())

/** Evaluates expressions in a plain Node script in a project. Each gives its value, or its error's message. */
async function evaluate(files, ...expressions) {
  const script = `
    import { emit, loaders } from '${library}'
    const run = async (code) => ({ ...(await import('data:text/javascript,' + encodeURIComponent(await code))) })
    const results = [${expressions.join(',\n')}].map((result) => result.catch((error) => 'Error: ' + error.message))
    console.log(JSON.stringify(await Promise.all(results)))`
  const site = await project({ ...files, 'script.mjs': script })
  const { stdout, stderr } = await start(process.execPath, ['script.mjs'], { cwd: site.root }).done
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test('text and binary take a path or a URL', async () => {
  const sources = [`'note.txt'`, `new URL('note.txt', import.meta.url)`, `'${origin}/note.txt'`]
  const results = await evaluate(
    { 'note.txt': 'café' },
    ...sources.flatMap((source) => [
      `loaders.text(${source})`,
      `loaders.binary(${source}).then(Array.from)`,
    ]),
  )
  expect(results).toEqual(sources.flatMap(() => ['café', [...Buffer.from('café')]]))
})

test('what cannot be read is an error that names it', async () => {
  const results = await evaluate(
    { 'latin.txt': Buffer.from('café', 'latin1') },
    `loaders.text('none.txt')`,
    `loaders.binary('${origin}/none')`,
    `loaders.text('latin.txt')`,
  )
  expect(results).toEqual([
    expect.stringMatching(/^Error: Cannot read none.txt: ENOENT/),
    `Error: Cannot read ${origin}/none: the server answered 404`,
    'Error: latin.txt is not UTF-8 text.',
  ])
})

test('tsx renders a module in the type that is asked for', async () => {
  const results = await evaluate(
    {
      'a.tsx': `import { Line } from './line.tsx'\nexport default <p><Line /></p>`,
      'line.tsx': 'export const Line = async () => <br />',
      'named.tsx': `import { React } from 'tsx-pages'\nexport const index = <i {...{}} key="k" />`,
      'none.tsx': 'export const a = 1',
    },
    `loaders.tsx('html', './a.tsx')`,
    `loaders.tsx('xhtml', new URL('a.tsx', import.meta.url))`,
    `loaders.tsx('xml', 'named.tsx')`,
    `loaders.tsx('html', 'none.tsx')`,
  )
  expect(results).toEqual([
    '<p><br></p>',
    '<p><br/></p>',
    '<i key="k"/>',
    expect.stringMatching(/^Error: none.tsx: This page has no default export/),
  ])
})

test('ts.emit makes one minified module from files, virtual modules and URLs', async () => {
  const results = await evaluate(
    {
      'src/main.ts': `
        export { a } from './a'
        export { b } from '${origin}/lib/a.ts'
        export { default as css } from './theme.css'
        export { c } from './c.ts'`,
      'src/c.ts': 'export const c = "hidden by the virtual module"',
      'src/real.ts': 'const longName: number = 3\nexport { longName as c }',
    },
    `run(loaders.ts.emit('./src/main.ts', {
      '/src/a.ts': Promise.resolve('export const a: number = 1'),
      'src/theme.css': loaders.ts.asset('a{}'),
      [process.cwd() + '/src/c.ts']: 'export * from "./real.ts"',
    }))`,
    `loaders.ts.emit('src/real.ts')`,
    `run(loaders.ts.emit('only.ts', { 'only.ts': 'export default 4' }))`,
  )
  expect(results).toEqual([
    { a: 1, b: 2, c: 3, css: 'a{}' },
    expect.stringMatching(/^var \w=3;export{\w as c};\n$/),
    { default: 4 },
  ])
})

test('emit takes the sources first', async () => {
  const sources = `{ '/src/a.ts': 'export * from "./b.ts"', '/src/b.ts': 'export const b: 1 = 1' }`
  expect(await evaluate({}, `run(emit(${sources}, '/src/a.ts'))`)).toEqual([{ b: 1 }])
})

test('ts.emit names the file and the line of a mistake', async () => {
  const results = await evaluate(
    { 'main.ts': '\nimport "./none.ts"' },
    `loaders.ts.emit('main.ts')`,
    `loaders.ts.emit('main.ts', { 'none.ts': Promise.reject(new Error('no source')) })`,
  )
  expect(results).toEqual(['Error: Could not resolve "./none.ts" (main.ts:2)', 'Error: no source'])
})

test('ts.asset keeps any text', async () => {
  const text = '`${a}` \\n "\'\r\n\u2028</script>'
  expect(
    await evaluate({}, `run(loaders.ts.asset(Promise.resolve(${JSON.stringify(text)})))`),
  ).toEqual([{ default: text }])
})

test('a page that uses the loaders is rebuilt when what they read changes', async () => {
  const site = await project({
    'pages/index.tsx': `
      import { loaders } from 'tsx-pages'
      export default async () => <p>{loaders.ts.emit('client/main.ts')}{loaders.text('note.txt')}</p>`,
    'client/main.ts': 'export * from "./part.ts"',
    'client/part.ts': 'export const a = "first"',
    'note.txt': 'one',
  })
  await site.build()
  expect((await site.build()).built).toEqual([])
  for (const [file, text] of [
    ['client/part.ts', 'export const a = "second"'],
    ['note.txt', 'two'],
  ]) {
    await site.write(file, text)
    expect((await site.build()).built).toEqual(['_site/index.html'])
  }
  expect(site.read('_site/index.html')).toMatch(/second.*two/s)
})

test("tsx names the file that it cannot load, and speaks of that file's own code", async () => {
  const results = await evaluate(
    {
      'bad.tsx': '\nexport default <p>',
      'call.tsx': `import { sep } from 'node:path'\nexport default sep()`,
    },
    ...['nope', 'bad', 'call'].map((name) => `loaders.tsx('html', '${name}.tsx')`),
  )
  expect(results).toEqual([
    expect.stringMatching(/^Error: nope\.tsx: There is no such file/),
    expect.stringMatching(/^Error: bad\.tsx:2: /),
    'Error: sep is not a function',
  ])
})

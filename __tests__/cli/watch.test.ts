import { renameSync, symlinkSync, unlinkSync } from 'node:fs'
import { project } from '../rig/project.ts'
import { printed, serve } from './serving.ts'

const has = (text) => (response) => response.status === 200 && response.body.includes(text)
const isGone = (response) => response.status === 404

test('edits, atomic saves, new folders, renames and deletions all reach the browser', async () => {
  const site = await project({ 'pages/index.md': 'One' })
  const { change, get } = await serve(site)
  const rename = (from, to) => renameSync(site.path(from), site.path(to))
  await change(() => site.write('pages/index.md', 'Two'), '/', has('Two'))
  await change(
    () => site.write('next', 'Three').then(() => rename('next', 'pages/index.md')),
    '/',
    has('Three'),
  )
  await change(() => site.write('pages/new/deep/a.md', 'Four'), '/new/deep/a/', has('Four'))
  await change(() => rename('pages/new', 'pages/moved'), '/moved/deep/a/', has('Four'))
  await change(() => site.write('pages/moved/deep/a.md', 'Five'), '/moved/deep/a/', has('Five'))
  await change(() => site.remove('pages/moved'), '/moved/deep/a/', isGone)
  await change(
    () => site.write('pages/_layout.tsx', 'export default () => <p>Laid out</p>'),
    '/',
    has('Laid out'),
  )
  await change(() => site.write('public/a.txt', 'Six'), '/a.txt', has('Six'))
  expect((await get('/new/deep/a/')).status).toBe(404)
})

test('editing a component that the layout imports updates its pages', async () => {
  const site = await project({
    'parts/Footer.tsx': 'export const Footer = () => <footer>Old</footer>',
    'pages/_layout.tsx':
      "import { Footer } from '../parts/Footer.tsx'\nexport default () => <Footer />",
    'pages/a.md': '',
  })
  const { change } = await serve(site)
  const edit = () =>
    site.write('parts/Footer.tsx', 'export const Footer = () => <footer>New</footer>')
  expect((await change(edit, '/a/', has('New'))).body).not.toContain('Old')
})

test('a folder that is linked into the project is watched too', async () => {
  const notes = await project({ 'a.md': 'Old' })
  const site = await project({ 'pages/index.md': '' })
  symlinkSync(notes.root, site.path('pages/notes'))
  const { change } = await serve(site)
  expect(
    (await change(() => notes.write('a.md', 'New'), '/notes/a/', has('New'))).body,
  ).not.toContain('Old')
})

test('a loop of links is reported, and does not stop the watcher', async () => {
  const site = await project({ 'pages/index.md': 'Home' })
  symlinkSync(site.path('pages'), site.path('pages/loop'))
  const { listen, change } = await serve(site)
  expect((await listen()).first.errors).toContain('pages/loop')
  await change(() => unlinkSync(site.path('pages/loop')), '/', has('Home'))
})

test.each([
  ['a page that never settles', 'export default () => new Promise(() => {})', 'never settles'],
  ['a syntax error', 'export default <p>', 'pages/index.tsx:1'],
  ['a page that exits', 'export default () => process.exit(3)', 'exit'],
  ['a crash', "export default () => process.kill(process.pid, 'SIGKILL')", 'SIGKILL'],
])('it starts with %s, says so, and recovers', async (_name, source, error) => {
  const site = await project({ 'pages/index.tsx': source })
  const { listen, change, output } = await serve(site)
  expect((await listen()).first.errors).toContain(error)
  await change(
    () => site.write('pages/index.tsx', 'export default <p>Mended</p>'),
    '/',
    has('Mended'),
  )
  expect((await listen()).first).toEqual({ version: expect.any(String) })
  expect(output.stderr).toContain(error)
})

test('a save during a build is not lost', async () => {
  const gates = await project()
  const site = await project({
    'word.txt': 'first',
    'pages/word.txt.ts': `import { existsSync, readFileSync } from 'node:fs'
      export default async () => {
        const word = readFileSync('word.txt', 'utf8')
        console.log('read ' + word)
        while (word === 'second' && !existsSync(${JSON.stringify(gates.path('open'))})) {
          await new Promise((resolve) => setTimeout(resolve, 5))
        }
        return word
      }`,
  })
  const server = await serve(site)
  await site.write('word.txt', 'second')
  await printed(server, /read second/)
  await site.write('word.txt', 'third')
  expect((await server.change(() => gates.write('open', ''), '/word.txt', has('third'))).body).toBe(
    'third',
  )
})

describe('a rule that writes into the project on every build', () => {
  const make = (target, file) => `import { writeFileSync } from 'node:fs'
    const invoke = () => { console.log('rule ran'); writeFileSync(${file}, String(performance.now())) }
    export default { rules: { '${target}': { cache: false, targetType: 'phony', invoke } }, site: { prereqs: ['${target}'] } }`
  const runs = ({ output }) => output.stdout.match(/rule ran/g).length

  test.each([
    ['one file', "'stamp.txt'"],
    ['a new file each time', '`stamp-${performance.now()}.txt`'],
  ])('does not build for ever when it writes %s, and edits still count', async (_name, file) => {
    const site = await project({ 'make.ts': make('stamp', file), 'pages/index.md': 'Old' })
    const server = await serve(site)
    await printed(server, /warning stamp.*: this changes during every build/, 'stderr')
    expect(runs(server)).toBe(3)
    await server.change(() => site.write('pages/index.md', 'New'), '/', has('New'))
  })
})

test.each([
  ['its folder target', 'data', "targetType: 'directory'"],
  ['a file of its outputs', 'fetch', "targetType: 'phony', outputs: ['data/deep/now.txt']"],
  ['a folder of its outputs', 'fetch', "targetType: 'phony', outputs: ['data']"],
])('a rule that always runs is not blamed for writing %s', async (_name, target, fields) => {
  // The warning names the first unexplained write. The undeclared file is written last.
  const site = await project({
    'make.ts': `import { mkdirSync, writeFileSync } from 'node:fs'
      const invoke = () => {
        mkdirSync('data/deep', { recursive: true })
        writeFileSync('data/deep/now.txt', String(performance.now()))
        writeFileSync('undeclared.txt', String(performance.now()))
      }
      const rule = { always: true, ${fields}, invoke }
      export default { rules: { ${target}: rule }, site: { prereqs: ['${target}'] } }`,
    'pages/index.md': 'Home',
  })
  const server = await serve(site)
  const [, blamed] = await printed(server, /warning (\S+): this changes during every/, 'stderr')
  expect(blamed).toBe('undeclared.txt')
})

test('Ctrl+C ends it quietly', async () => {
  const server = await serve(await project({ 'pages/index.md': 'Home' }))
  await server.listen()
  expect(await server.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' })
})

test('a page that is stuck in a loop is given up once it is mended', async () => {
  const site = await project({ 'pages/index.tsx': 'export default <p>One</p>' })
  const server = await serve(site)
  await site.write('pages/index.tsx', `export default () => { console.log('looping'); for (;;); }`)
  await printed(server, /looping/)
  const mend = () => site.write('pages/index.tsx', 'export default <p>Two</p>')
  await server.change(mend, '/', ({ body }) => body.includes('Two'))
  expect(server.output.stderr).toContain('endless loop')
})

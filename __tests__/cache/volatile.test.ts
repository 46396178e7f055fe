// A page that uses what differs from run to run is rendered every time, and the build says once where.
import { createServer } from 'node:http'
import { project } from '../rig/project.ts'
import { npmPackage } from './stories.ts'

const USES = {
  'Date.now()': ['the clock', 'today()'],
  'new Date()': ['the clock', 'today()'],
  'Date()': ['the clock', 'today()'],
  'performance.now()': ['the clock', 'today()'],
  'process.hrtime.bigint()': ['the clock', 'today()'],
  'new Intl.DateTimeFormat().format()': ['the clock', 'today()'],
  'Math.random()': ['random numbers', 'rule'],
  'crypto.randomUUID()': ['random numbers', 'rule'],
  'randomBytes(1)': ['random numbers', 'rule'],
  'fetch(process.env.ADDRESS).then((answer) => answer.text())': ['fetch', 'always: true'],
  'new Promise((done) => get(process.env.ADDRESS, (answer) => answer.resume().on("end", done)))': [
    'the network',
    'always: true',
  ],
  'execSync("exit 0")': ['a child process', 'always: true'],
  'new Promise((done) => exec("exit 0", done))': ['a child process', 'always: true'],
  'new Promise((done) => new Worker("", { eval: true }).once("exit", done))': [
    'a worker thread',
    'always: true',
  ],
}
const STEADY = [
  'new Date(0).toISOString()',
  'Date.UTC(2026, 0)',
  'new Intl.DateTimeFormat().format(0)',
  'today()',
  '{ ...process.env }',
]
const IMPORTS = `import { exec, execSync } from 'node:child_process'; import { randomBytes } from 'node:crypto'; import { get } from 'node:http'; import { Worker } from 'node:worker_threads'; import { today } from 'tsx-pages'`

describe('each kind of use', () => {
  const uses = Object.keys(USES)
  let second

  beforeAll(async () => {
    const server = createServer((_, answer) => answer.setHeader('connection', 'close').end('data'))
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
    const site = await project({
      'pages/script.tsx': 'export default <a onclick={() => alert(Date.now())} />',
    })
    for (const [at, use] of [...uses, ...STEADY].entries()) {
      await site.write(
        `pages/${at}.txt.ts`,
        `${IMPORTS}\nexport default async () => String(await (${use}))`,
      )
    }
    const env = { ADDRESS: `http://127.0.0.1:${server.address().port}/` }
    try {
      await site.build([], env)
      second = await site.build([], env)
    } finally {
      server.close()
    }
  })

  test.each(uses)('%s', (use) => {
    const at = uses.indexOf(use)
    const [what, instead] = USES[use]
    expect(second.built).toContain(`_site/${at}.txt`)
    const lines = second.stderr.split('\n')
    const found = lines.findIndex((line) =>
      line.includes(`pages/${at}.txt.ts:2: This uses ${what}`),
    )
    expect(found).not.toBe(-1)
    expect(lines[found + 1]).toContain(instead)
    expect(lines.filter((line) => line.includes(`pages/${at}.txt.ts:`))).toHaveLength(1)
  })

  test('fixed dates, today(), a copy of the environment and browser code leave a page cached', () => {
    expect(second.built).toHaveLength(uses.length)
  })
})

test.each([
  ['as it renders', 'export default ({ children }) => <p>{Date.now()}{children}</p>'],
  [
    'at import time',
    'const now = Date.now(); export default ({ children }) => <p>{now}{children}</p>',
  ],
  ['once', 'let now; export default ({ children }) => <p>{(now ??= Date.now())}{children}</p>'],
  [
    'through a package',
    `import { now } from 'clock'; export default ({ children }) => <p>{now()}{children}</p>`,
  ],
])(
  'a layout that reads the clock %s renders all its pages, with one warning',
  async (how, layout) => {
    const site = await project({
      ...npmPackage('clock', 'export const now = () => Date.now()'),
      'pages/_layout.tsx': layout,
      'pages/a.md': 'A',
      'pages/b.md': 'B',
      'pages/c.tsx': 'export default <p>C</p>',
    })
    await site.build()
    const { built, stderr } = await site.build()
    expect(built).toEqual(['_site/a/index.html', '_site/b/index.html'])
    expect(stderr.match(/\S+ This uses the clock/g)).toEqual([
      'pages/_layout.tsx:1: This uses the clock',
    ])
    expect(stderr.includes('in the package clock')).toBe(how === 'through a package')
  },
)

test('a day later, the pages that use today() are rendered, also through a module that holds it', async () => {
  const site = await project({
    'tomorrow.cjs': `const Real = Date
      globalThis.Date = class extends Real { constructor(...args) { super(...(args.length ? args : [Real.now() + 864e5])) } }`,
    'day.ts': `import { today } from 'tsx-pages'; let day; export const get = () => (day ??= today()).toISOString()`,
    'pages/a.txt.ts': `export { get as default } from '../day.ts'`,
    'pages/b.txt.ts': `export { get as default } from '../day.ts'`,
    'pages/c.txt.ts': `export default 'C'`,
  })
  await site.build()
  const before = site.read('_site/b.txt')
  const { built } = await site.build([], { NODE_OPTIONS: `--require ${site.path('tomorrow.cjs')}` })
  expect(built).toEqual(['_site/a.txt', '_site/b.txt'])
  expect(new Date(site.read('_site/b.txt')) - new Date(before)).toBe(864e5)
})

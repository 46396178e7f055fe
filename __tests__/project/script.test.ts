import { project } from '../rig/project.ts'
import { hosted } from './scripts.ts'

const options = `{ defaultTargetNames: ['t'], rules: { t: { cmd: ['touch', 't'] } } }`
const run = `new Builder(${options}).processCommandLine(process.argv.slice(2))`

describe('a script builds', () => {
  test.each([
    ['behind import.meta.main', `if (import.meta.main) process.exit(await ${run})`],
    ['with no await', `${run}.then(process.exit)`],
    ['with no exit', `process.exitCode = await ${run}`],
    ['from a main() that starts late', `setTimeout(async () => process.exit(await ${run}), 20)`],
    [
      'though it catches everything',
      `try { process.exit(await ${run}) } catch { process.exit(9) }`,
    ],
    ['though it leaves a timer', `setInterval(() => {}, 1000); export default ${options}`],
    [
      'after a wait',
      `await new Promise((resolve) => setTimeout(resolve, 20)); export default ${options}`,
    ],
  ])('%s', async (_, body) => {
    expect(await (await hosted(body)).tryBuild()).toMatchObject({ code: 0, built: ['t'] })
  })

  test.each(['make.tsx', 'make.js', 'make.mjs'])('as %s', async (name) => {
    expect((await (await project({ [name]: `export default ${options}` })).build()).built).toEqual([
      't',
    ])
  })

  test('with build() alone', async () => {
    const site = await hosted(`await new Builder(${options}).build('t')`)
    expect((await site.build()).stderr).not.toContain('warning')
    expect(site.exists('t')).toBe(true)
  })

  test('only its own targets, if it has its own Builder', async () => {
    const site = await hosted(`process.exit(await ${run})`, { 'pages/a.md': '# A' })
    await site.build()
    expect(site.outputs()).toEqual([])
  })
})

describe('a script fails', () => {
  const withRule = (code) =>
    `export default { defaultTargetNames: ['t'], rules: { t: { invoke: ${code} } } }`
  const wait = 'new Promise((resolve) => setTimeout(resolve, 50_000))'

  test.each([
    ['throw new Error("at the top")', 1, /make\.ts:2: at the top/],
    ['const = 1', 1, /make\.ts:2: /],
    ['process.exit(3)', 3, /make\.ts: The script exited with code 3/],
    [`await ${run}; process.exit(4)`, 4, /exited with code 4/],
    [`await new Builder().processCommandLine([]); await ${run}`, 1, /make\.ts:2: .*only once/],
    [
      `await new Builder({ defaultTargetNames: ['x'] }).processCommandLine([]); process.exit(0)`,
      1,
      /Unknown target/,
    ],
    ['await new Promise(() => {})', 1, /make\.ts: .*never settles/],
    [`Promise.reject(new Error('stray')); await ${wait}`, 1, /make\.ts:2: stray/],
    [
      withRule('() => process.exit(0)'),
      1,
      /make\.ts:2: process\.exit\(0\) was called in the middle/,
    ],
    [withRule(`() => void Promise.reject(new Error('stray'))`), 1, /make\.ts:2: stray/],
    [
      withRule(`() => (setTimeout(() => { throw new Error('timer') }), ${wait})`),
      1,
      /make\.ts:2: timer/,
    ],
    [withRule(`() => { throw 'a string' }`), 1, /make\.ts: a string/],
    [withRule(`() => Promise.reject()`), 1, /make\.ts: undefined/],
    ['export default []', 1, /make\.ts: The default export must be a plain object/],
    ['export default { rule: {} }', 1, /make\.ts: .*"rule"\. Did you mean "rules"\?/],
    ['export default { site: { sitemap: 1 } }', 1, /make\.ts: site: sitemap must be a boolean/],
    ['export default { rules: { t: { cmd: "x" } } }', 1, /make\.ts: The rule "t": cmd must be/],
    ['new Builder({ logger: {} })', 1, /make\.ts:2: new Builder\(\): logger must be/],
  ])('%s', async (body, code, message) => {
    expect(await (await hosted(body)).tryBuild()).toMatchObject({
      code,
      stderr: expect.stringMatching(message),
    })
  })

  test('beside a second one', async () => {
    expect((await (await hosted('', { 'make.js': '' })).tryBuild()).stderr).toContain(
      'both make.ts and make.js',
    )
  })
})

test.each([
  ['export const rules = {}', 'has no default export'],
  ['export default { rules: { t: {} } }', 'no target was named'],
])('%s builds nothing, and says so', async (body, message) => {
  expect((await (await hosted(body)).build()).stderr).toContain(message)
})

test('a function reruns when a module that the script imports changes, and a command does not', async () => {
  const site = await hosted(
    `import { text } from './lib/a.ts'
    export default { defaultTargetNames: ['code', 'command'], rules: {
      code: { async invoke() { fs.writeFileSync('code', text + (await import('./late.ts')).late) } },
      command: { cmd: ['touch', 'command'] },
    } }`,
    {
      'lib/a.ts': `export * from './b.ts'`,
      'lib/b.ts': 'export const text = "1"',
      'late.ts': 'export const late = 1',
    },
  )
  await site.build()
  await site.write('lib/b.ts', 'export const text = "2"')
  expect((await site.build()).built).toEqual(['code'])
  await site.write('late.ts', 'export const late = 3')
  expect((await site.build()).built).toEqual(['code'])
  expect(site.read('code')).toBe('23')
  expect((await (await site.freshCheckout(['command'])).build()).built).toEqual(['command'])
})

test('rules and the site depend on each other, and a named rule leaves the site alone', async () => {
  const site = await hosted(
    `export default { site: { prereqs: ['pages/made.md'] }, rules: {
      'pages/made.md': { prereqs: ['in'], cmd: ['cp', 'in', 'tdb:target'] },
      list: { prereqs: ['site', '_site/**/*.html'], invoke: (c) => fs.writeFileSync('list', c.prereqNames.join(' ')) },
    } }`,
    { in: '# Made' },
  )
  expect((await site.build(['pages/made.md'])).built).toEqual(['pages/made.md'])
  expect((await site.build(['list'])).built).toEqual(['_site/made/index.html', 'list'])
  expect(site.read('list')).toBe('site _site/made/index.html')
  expect((await site.build(['list'])).built).toEqual([])
  await site.write('in', '# Changed')
  expect((await site.build(['list'])).built).toEqual([
    '_site/made/index.html',
    'list',
    'pages/made.md',
  ])
})

test.each(['content', 'mtime'])(
  '--verify by %s names a stale output, and runs a task once',
  async (freshness) => {
    const site = await hosted(
      `export default { freshness: '${freshness}', defaultTargetNames: ['deploy'], rules: {
      honest: { prereqs: ['in'], cmd: ['cp', 'in', 'honest'] },
      secretive: { prereqs: ['in'], cmd: ['sh', '-c', 'cat unl* > secretive'] },
      deploy: { prereqs: ['honest', 'secretive'], invoke: () => fs.appendFileSync('log', 'x') },
    } }`,
      { in: '', unlisted: '1' },
    )
    await site.build(['--verify'])
    expect(site.read('log')).toBe('x')
    await site.write('unlisted', '2')
    const stderr = expect.stringContaining('secretive differs from a clean build')
    expect(await site.tryBuild(['--verify'])).toMatchObject({
      code: 1,
      failed: ['secretive'],
      stderr,
    })
  },
)

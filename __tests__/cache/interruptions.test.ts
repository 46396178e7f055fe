// After a kill, a full disk or a rival build, the next build is right.
import fc from 'fast-check'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { cli, listFiles, project, start } from '../rig/project.ts'
import { doWithout } from '../rig/tools.ts'
import { cleanOutput, contentsOf } from './folders.ts'
import { warmBuilder } from './warm-build.ts'

const warm = warmBuilder()
afterAll(warm.close)

/** A site whose every round edits, renames and removes some of the last one's pages. */
async function writeRound(site, round, size = 40) {
  site.remove('pages/posts')
  for (let at = 0; at < size; at++) {
    const name = at % 4 === 0 ? `${at}-${round % 3}` : at
    await site.write(
      `pages/posts/${name}.md`,
      `---\ntitle: ${at % 5 === 0 ? round : at}\n---\n${`Post ${at % 2 ? at : round}. `.repeat(200)}`,
    )
  }
  await site.write('public/round.txt', String(round))
  await site.write('photo.png', String(round % 4))
}

const CODE = {
  'pages/_layout.tsx': `import { asset } from 'tsx-pages'
    export default async ({ children }) => <main>{children}<img src={await asset('photo.png')} /></main>`,
  'pages/index.tsx': `import { collection } from 'tsx-pages'
    export default async () => <p>{(await collection('**/*.md')).map(({ data }) => data.title)}</p>`,
}

// Start-up takes most of a small build's time, and does nothing worth interrupting. So a moment is counted in changes to
// the disk: the process sends itself SIGKILL before the Nth, or halfway through it if that is a write.
const KILLER = `
  const fs = require('node:fs')
  let left = Number(process.env.KILL_AT)
  for (const name of ['writeFileSync', 'writeSync', 'renameSync', 'mkdirSync', 'rmSync', 'rmdirSync', 'unlinkSync']) {
    const real = fs[name]
    fs[name] = (...args) => {
      if (--left === 0) {
        if (name === 'writeFileSync') real(args[0], args[1].slice(0, args[1].length / 2))
        if (name === 'writeSync' && args[3]) real(args[0], args[1], args[2], args[3] >> 1, args[4])
        process.kill(process.pid, 'SIGKILL')
      }
      return real(...args)
    }
  }
  process.on('exit', () => fs.writeFileSync(__dirname + '/changes', String(process.env.KILL_AT - left)))`

// A large site's files are written by a second thread.
test.each([
  [50, 40],
  [5, 400],
])(
  'builds killed at %i random moments each recover, with %i posts',
  async (wanted, size) => {
    const site = await project(CODE)
    const reference = await project(CODE)
    const tools = await project({ 'killer.cjs': KILLER })
    const run = (moment) =>
      site.run(['build'], {
        NODE_OPTIONS: `--require ${tools.path('killer.cjs')}`,
        KILL_AT: String(moment),
      })
    for (const round of [0, 1]) {
      await writeRound(site, round, size)
      await run(1e6)
    }
    const changes = Number(tools.read('changes'))
    // A third of the moments are among the last changes, which remove orphans and save the cache.
    const moment = fc.oneof(
      fc.integer({ min: 1, max: changes }),
      fc.integer({ min: 1, max: changes }),
      fc.integer({ min: changes - 50, max: changes }),
    )
    const moments = fc.sample(fc.noBias(moment), { seed: 4, numRuns: 200 })
    let kills = 0
    for (let round = 2; kills < wanted; round += 2) {
      await writeRound(site, round, size)
      if (round % 14 === 0) site.remove('.tsx-pages')
      if ((await run(moments[round / 2])).signal === 'SIGKILL') kills++
      // The sources move on, or go back, or stay as the killed build saw them.
      for (const each of [site, reference])
        await writeRound(each, round + ((round / 2) % 3) - 1, size)
      const { code, problems } = await warm.build(site.root)
      expect({ round, code, problems }).toEqual({ round, code: 0, problems: [] })
      reference.remove('_site')
      await warm.build(reference.root, { force: true })
      expect(contentsOf(site.path('_site'))).toEqual(contentsOf(reference.path('_site')))
      expect(
        listFiles(site.path('.tsx-pages')).filter((name) => /\.tmp$|locks\//.test(name)),
      ).toEqual([])
      await writeRound(site, round + 1, size)
      await warm.build(site.root)
    }
  },
  600_000,
)

test('a second build waits for the first, and then has nothing to do', async () => {
  const gate = createServer()
  await once(gate.listen(0, '127.0.0.1'), 'listening')
  const site = await project({
    'pages/a.md': 'A',
    'make.ts': `import { connect } from 'node:net'
      if (process.env.GATE) await new Promise((open) => connect(Number(process.env.GATE), '127.0.0.1').resume().on('close', open))
      export default {}`,
  })
  const first = site.build([], { GATE: String(gate.address().port) })
  const [held] = await once(gate, 'connection')
  const second = site.start(['build', '--json'])
  while (!second.output.stderr.includes('Waiting for another build'))
    await once(second.child.stderr, 'data')
  held.end()
  gate.close()
  expect((await first).built).toEqual(['_site/a/index.html'])
  expect(JSON.parse((await second.done).stdout)).toMatchObject({ built: [], upToDate: 1 })
})

test('four builds that start together render each page once between them', async () => {
  const site = await project(CODE)
  await writeRound(site, 0)
  const results = await Promise.all([1, 2, 3, 4].map(() => site.build()))
  expect(results.flatMap(({ built }) => built)).toHaveLength(41)
  expect(contentsOf(site.path('_site'))).toEqual(await cleanOutput(site))
})

const mounting = spawnSync(
  'unshare',
  ['-rm', 'mount', '-t', 'tmpfs', 'none', process.env.TEST_SCRATCH],
  {
    encoding: 'utf8',
  },
)
if (mounting.status !== 0)
  doWithout(
    'a full disk is not tested',
    `unshare -rm cannot mount a tmpfs: ${mounting.stderr ?? mounting.error}`,
  )

;(mounting.status === 0 ? test : test.skip).each([0, 4, 60, 150, 220])(
  'with %i kB free, a build says so, and the next is right',
  async (free) => {
    const [first, second, disk] = await Promise.all([project(CODE), project(CODE), project()])
    await writeRound(first, 0)
    await writeRound(second, 1)
    const script = `
    mount -t tmpfs -o size=4m none "$DISK" && cd "$DISK" && cp -r "$FIRST"/. .
    "$NODE" "$CLI" build -q
    rm -r pages && cp -r "$SECOND"/. . && rm -r _site/posts
    head -c $(( ($(df -k --output=avail . | tail -1) - ${free}) * 1024 )) /dev/zero > filler
    "$NODE" "$CLI" build > /dev/null 2> "$FIRST/full.txt" || true
    rm filler
    "$NODE" "$CLI" build -q && cp -r _site "$FIRST/after" && "$NODE" "$CLI" build --json`
    const env = {
      DISK: disk.root,
      FIRST: first.root,
      SECOND: second.root,
      NODE: process.execPath,
      CLI: cli,
    }
    const { stdout, stderr } = await start('unshare', ['-rm', 'sh', '-ec', script], { env }).done
    expect(first.read('full.txt')).toMatch(/no space left on device/)
    expect(first.read('full.txt')).not.toContain('core.js')
    expect(stderr).not.toMatch(/error|warning/)
    expect(JSON.parse(stdout).built).toEqual([])
    expect(contentsOf(first.path('after'))).toEqual(await cleanOutput(second))
  },
)

test('a page that never settles is an error that names it, and the others stay cached', async () => {
  const site = await project({
    'pages/stuck.tsx': 'export default () => new Promise(() => {})',
    'pages/stuck-loading.tsx': 'await new Promise(() => {}); export default <p />',
    'pages/a.md': 'A',
  })
  const { code, stderr, failed } = await site.tryBuild()
  expect([code, failed]).toEqual([1, ['_site/stuck-loading/index.html', '_site/stuck/index.html']])
  expect(stderr).toMatch(/pages\/stuck\.tsx.*never settles/)
  site.remove('pages/stuck-loading.tsx')
  await site.write('pages/stuck.tsx', 'export default <p />')
  expect((await site.build()).built).toEqual(['_site/stuck/index.html'])
})

import { spawnSync } from 'node:child_process'
import { project } from '../rig/project.ts'
import { direct, forms, hosted, printed } from './scripts.ts'

const isRunning = (pid) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout)

/** Prints its process number once it has set up `onSignal`, and then waits. */
const waiter = (onSignal) => `
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, ${onSignal})
  console.log('waiting ' + process.pid)
  setTimeout(() => {}, 50_000)`

async function interrupt(site, args, signal) {
  const run = site.launch(args)
  const [, pid] = await printed(run, /waiting (\d+)\n/)
  run.child.kill(signal)
  // The streams close only when every process that shares them has ended.
  const result = await run.done
  return { ...result, survived: isRunning(pid) }
}

describe.each(forms)('%s', (_, create) => {
  test.each(['SIGINT', 'SIGTERM'])(
    '%s stops a command and its children, and keeps what was done',
    async (signal) => {
      const site = await create(
        `{ rules: {
        done: { cmd: ['touch', 'done'] },
        slow: { prereqs: ['done'], targetType: 'file', cmd: ['sh', '-c', 'echo half > slow; "$0" wait.cjs; true', process.execPath] },
        later: { cmd: ['touch', 'later'] },
      } }`,
        {
          'wait.cjs': waiter(
            `(name) => setTimeout(() => (require('fs').writeFileSync('got', name), process.exit(1)), 50)`,
          ),
        },
      )
      expect(await interrupt(site, ['--serial', 'slow', 'later'], signal)).toMatchObject({
        signal,
        survived: false,
      })
      expect(site.read('got')).toBe(signal)
      expect(['slow', 'later'].filter(site.exists)).toEqual([])
      expect(JSON.parse((await site.launch(['--json', 'done']).done).stdout).upToDate).toBe(1)
    },
  )
})

test('a command that ignores the signal is killed', async () => {
  const site = await hosted(
    `export default { rules: { t: { cmd: [process.execPath, 'wait.cjs'] } } }`,
    {
      'wait.cjs': waiter('() => {}'),
    },
  )
  expect(await interrupt(site, ['t'], 'SIGTERM')).toMatchObject({
    signal: 'SIGTERM',
    survived: false,
  })
})

test("a process that a rule's function started is stopped too", async () => {
  const invoke = `() => new Promise(() => cp.spawn(process.execPath, ['wait.cjs'], { stdio: 'inherit' }))`
  const site = await hosted(`export default { rules: { t: { invoke: ${invoke} } } }`, {
    'wait.cjs': waiter(`() => (console.log('stopped'), process.exit(1))`),
  })
  expect((await interrupt(site, ['t'], 'SIGTERM')).stdout).toContain('stopped')
})

test('a script that goes on after its build can still be stopped', async () => {
  const site = await hosted(`
    await new Builder({ rules: { t: {} } }).processCommandLine([])
    console.log('waiting ' + process.pid)
    await new Promise((resolve) => setTimeout(resolve, 50_000))
    console.log('went on')`)
  const { signal, stdout } = await interrupt(site, ['t'], 'SIGINT')
  expect([signal, stdout.includes('went on')]).toEqual(['SIGINT', false])
})

test('a signal gets in among synchronous rules', async () => {
  const site = await direct(`
    const invoke = ({ targetName }) => {
      if (targetName === 't0') process.kill(process.pid, 'SIGINT')
      if (targetName === 't4999') fs.writeFileSync('last', '')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
    }
    const names = Array.from({ length: 5000 }, (_, at) => 't' + at)
    await new Builder({ rules: Object.fromEntries(names.map((name) => [name, { invoke }])) }).buildAll(names)`)
  expect([(await site.launch().done).signal, site.exists('last')]).toEqual(['SIGINT', false])
})

test.each(['content', 'mtime'])(
  'after kill -9, half a file is not taken for a whole one, by %s',
  async (freshness) => {
    const site = await hosted(
      `export default { freshness: '${freshness}', rules: { t: { prereqs: ['in'], invoke() {
      fs.writeFileSync('t', 'half')
      if (process.env.DIE) process.kill(process.pid, 'SIGKILL')
      fs.writeFileSync('t', 'whole')
    } } } }`,
      { in: '' },
    )
    await site.build(['t'])
    expect((await site.launch(['--force', 't'], { DIE: '1' }).done).signal).toBe('SIGKILL')
    await site.build(['t'])
    expect(site.read('t')).toBe('whole')
  },
)

describe('a site with no rules', () => {
  test('can be interrupted in an endless loop', async () => {
    const site = await project({
      'pages/a.tsx': `export default () => { console.log('looping'); for (;;); }`,
    })
    const run = site.start(['build'])
    await printed(run, /looping/)
    run.child.kill('SIGINT')
    expect((await run.done).signal).toBe('SIGINT')
  })

  test('keeps what was done when a long build is interrupted', async () => {
    const site = await project({
      'pages/a.md': 'A',
      'pages/b.tsx': `export default () =>
        new Promise(() => setInterval(() => process.listenerCount('SIGINT') && console.log('listening'), 50))`,
    })
    const run = site.start(['build'])
    await printed(run, /listening/)
    run.child.kill('SIGINT')
    expect((await run.done).signal).toBe('SIGINT')
    site.remove('pages/b.tsx')
    expect(await site.build()).toMatchObject({ built: [], upToDate: 1 })
  })
})

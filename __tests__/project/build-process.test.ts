import { join } from 'node:path'
import { BuildProcess } from '../../src/project/build-process.ts'
import { checkout } from '../rig/project.ts'
import { hosted } from './scripts.ts'

let builds
let output
let onOutput

beforeEach(() => {
  output = ''
  onOutput = () => {}
  builds = new BuildProcess({
    env: { PATH: process.env.PATH, GIVEN: 'given' },
    onOutput: (text) => ((output += text), onOutput()),
    worker: join(checkout, 'dist', 'worker.js'),
  })
})
afterEach(() => builds.close())

const build = (site, onEvent?) =>
  builds.build({ root: site.root, out: '_site', targets: ['t'], checkLinks: 'warn' }, onEvent)
const withRule = (code) =>
  `export default { rules: { t: { targetType: 'phony', async invoke({ logger }) { ${code} } } } }`
const notePid = `fs.appendFileSync('pids', process.pid + '\\n')`
const processCount = (site) => new Set(site.read('pids').trim().split('\n')).size

test('gives the report, the events and the output, from a process with only the given environment', async () => {
  const site = await hosted(
    withRule(
      `logger.warn('n = %d', 1); console.log(process.env.GIVEN, process.env.HOME, process.send)`,
    ),
  )
  const events = []
  expect(await build(site, (event) => events.push(event))).toMatchObject({
    exitCode: 0,
    built: [{ target: 't' }],
  })
  await builds.close()
  expect(events.filter(({ type }) => type !== 'progress')).toEqual([
    { type: 'start', target: 't', reason: 'it is phony', isRule: true },
    { type: 'log', level: 'warn', text: 'n = 1' },
    { type: 'written' },
  ])
  expect(output).toBe('given undefined undefined\n')
})

test('reuses its process, with fresh code', async () => {
  const script = (word) => withRule(`${notePid}; fs.writeFileSync('got', '${word}')`)
  const site = await hosted(script('first'))
  await build(site)
  await site.write('make.ts', site.read('make.ts').replace('first', 'second'))
  await build(site)
  expect([site.read('got'), processCount(site)]).toEqual(['second', 1])
})

test.each([
  ['a timer', 'setInterval(() => {}, 1000)'],
  ['a global', 'globalThis.kept = 1'],
  ['a changed variable', `process.env.GIVEN = 'changed'`],
  ['a watcher', `fs.watch('make.ts')`],
  [
    'a server',
    `await new Promise((up) => process.getBuiltinModule('net').createServer().listen(0, '127.0.0.1', up))`,
  ],
  ['a package', `await import('kept')`],
])('replaces a process that holds %s', async (_, code) => {
  const site = await hosted(withRule(`${notePid}; ${code}`), {
    'node_modules/kept/package.json': '{ "name": "kept" }',
    'node_modules/kept/index.js': '',
  })
  expect([(await build(site)).exitCode, (await build(site)).exitCode]).toEqual([0, 0])
  expect(processCount(site)).toBe(2)
})

test('reports a crash, and builds again after it', async () => {
  const site = await hosted(
    withRule(`if (fs.existsSync('crash')) process.kill(process.pid, 'SIGKILL')`),
    { crash: '' },
  )
  const problems = [{ message: expect.stringContaining('was killed by SIGKILL') }]
  expect(await build(site)).toMatchObject({ exitCode: 1, problems })
  site.remove('crash')
  expect(await build(site)).toMatchObject({ exitCode: 0, problems: [] })
})

test('reports a promise that never settles, and outlives process.exit', async () => {
  const stuck = await build(await hosted(withRule('await new Promise(() => {})')))
  expect(stuck.problems).toMatchObject([
    { target: 't', message: expect.stringContaining('never settles') },
  ])
  expect((await build(await hosted('process.exit(7)'))).exitCode).toBe(7)
  expect((await build(await hosted(withRule('')))).exitCode).toBe(0)
})

test('closing it in the middle of a build stops the commands', async () => {
  const cmd = ['sh', '-c', 'trap "touch stopped; exit 1" TERM; echo started; sleep 50 & wait']
  const site = await hosted(`export default { rules: { t: { cmd: ${JSON.stringify(cmd)} } } }`)
  const started = new Promise((resolve) => (onOutput = resolve))
  const report = build(site)
  await started
  await builds.close()
  expect([(await report).exitCode, site.exists('stopped')]).toEqual([1, true])
  expect((await build(site)).exitCode).toBe(1)
})

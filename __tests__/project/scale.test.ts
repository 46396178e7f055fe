// FULL_SIZE=1 runs 100,000 independent rules.
import { cli, start } from '../rig/project.ts'
import { hosted } from './scripts.ts'

async function buildWithFewFiles(site, args = []) {
  const command = [
    '-c',
    'ulimit -n 256; exec "$@"',
    'sh',
    process.execPath,
    cli,
    'build',
    '--json',
    ...args,
  ]
  const { stdout, stderr, code } = await start('sh', command, { cwd: site.root }).done
  const { built, restored, failed, upToDate } = JSON.parse(stdout)
  return { code, built: built.length, restored: restored.length, failed, upToDate, stderr }
}

const script = (count, rule, defaults) => `
  const rules = {}
  for (let at = 0; at < ${count}; at++) rules['out/' + at] = ${rule}
  export default { rules, defaultTargetNames: ${defaults} }`

test('a chain of 10,000 rules builds, and its first failing is one short error', async () => {
  const rule = `{ prereqs: [at ? 'out/' + (at - 1) : 'in'], invoke: (c) => fs.copyFileSync(c.prereqNames[0], c.targetName) }`
  const site = await hosted(script(10_000, rule, `['out/9999']`), { in: 'x' })
  expect(await buildWithFewFiles(site)).toMatchObject({ code: 0, built: 10_000 })
  expect(await buildWithFewFiles(site, ['--serial'])).toMatchObject({
    code: 0,
    built: 0,
    upToDate: 10_000,
  })
  site.remove('in')
  const { failed, stderr } = await buildWithFewFiles(site)
  expect([failed, stderr.length < 1000]).toEqual([['in'], true])
})

test('a ring of 10,000 rules that ask for each other is one cycle', async () => {
  const site = await hosted(
    script(10_000, `{ invoke: (c) => c.builder.build('out/' + ((at + 1) % 10000)) }`, `['out/0']`),
  )
  expect((await buildWithFewFiles(site)).stderr).toMatch(
    /cycle: out\/0 -> .* \(9991 more\) .* -> out\/0\n/,
  )
})

const count = process.env.FULL_SIZE ? 100_000 : 3000

test(
  `${count} independent rules build`,
  async () => {
    const rule = `{ prereqs: ['in'], ...(at < 300 ? { cmd: ['cp', 'in', 'tdb:target'] } : { invoke: (c) => fs.promises.writeFile(c.targetName, 'x') }) }`
    const site = await hosted(script(count, rule, 'Object.keys(rules)'), { in: 'x' })
    expect(await buildWithFewFiles(site)).toMatchObject({ code: 0, built: count })
    expect(await buildWithFewFiles(site)).toMatchObject({ code: 0, built: 0, upToDate: count })
  },
  60_000 + count * 6,
)

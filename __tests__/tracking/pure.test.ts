// site.pure vouches for a package's use of the clock, random numbers and native code, and no more.
import { npmPackage } from '../cache/stories.ts'
import { project } from '../rig/project.ts'

const vouching = (...pure) => `export default { site: { pure: ${JSON.stringify(pure)} } }`
const page = (from, call) => `import * as it from '${from}'\nexport default () => String(${call})`

const PACKAGES = {
  ...npmPackage(
    'dates',
    `import { execSync } from 'node:child_process'
    export { id } from 'ids'
    export const parse = (text) => (Date.now(), text)
    export const now = () => Date.now()
    export const call = (callback) => callback()
    export const run = () => execSync('exit 0')`,
    { dependencies: { ids: '1' } },
  ),
  ...npmPackage('ids', 'export const id = () => (Math.random(), 1)'),
  ...npmPackage('other', 'export const now = () => Date.now()'),
}

test('the hint names the imported package and the condition, and following it works', async () => {
  const site = await project({
    ...PACKAGES,
    'pages/a.txt.ts': page('dates', `it.parse('a')`),
    'pages/b.txt.ts': page('dates', 'it.id()'),
  })
  const { stderr } = await site.build()
  expect(stderr).toContain('pages/a.txt.ts:2: This uses the clock in the package dates,')
  expect(stderr).toContain('pages/b.txt.ts:2: This uses random numbers in the package dates,')
  expect(stderr).toContain(
    "If dates is handed no path and is not asked for the time or a random value, add 'dates' to site.pure",
  )

  await site.write('make.ts', vouching('dates'))
  expect((await site.build()).stderr).not.toContain('This uses')
  expect((await site.build()).built).toEqual([])
})

test.each([
  ["the page's own callback", page('dates', 'it.call(() => Date.now())')],
  ['another package', `import { now } from 'other'\n${page('dates', 'it.call(now)')}`],
  ['a child process', page('dates', 'it.run()')],
  ["the page's own use after the package's", page('dates', 'it.parse(1) + Date.now()')],
])('it does not vouch for %s', async (_, code) => {
  const site = await project({ ...PACKAGES, 'make.ts': vouching('dates'), 'pages/a.txt.ts': code })
  await site.build()
  const { built, stderr } = await site.build()
  expect(built).toEqual(['_site/a.txt'])
  expect(stderr).toContain('This uses')
})

test('adding a package to the list, or taking it off, renders its pages again', async () => {
  const site = await project({ ...PACKAGES, 'pages/a.txt.ts': page('dates', 'it.now()') })
  await site.build()
  await site.write('make.ts', vouching('dates'))
  expect((await site.build()).built).toEqual(['_site/a.txt'])
  expect((await site.build()).built).toEqual([])
  await site.write('make.ts', vouching())
  expect((await site.build()).built).toEqual(['_site/a.txt'])
  expect((await site.build()).built).toEqual(['_site/a.txt'])
})

test('it covers all that a package uses while make.ts loads it', async () => {
  const site = await project({
    ...npmPackage('seeds', 'export const { length } = Array.from({ length: 200 }, Math.random)'),
    'make.ts': `import 'seeds'\n${vouching('seeds')}`,
    'pages/a.txt.ts': page('seeds', 'it.length'),
  })
  await site.build()
  expect((await site.build()).built).toEqual([])
})

test.each(['dates/parse', 'dates@1', '*', './local.ts'])('%s is refused', async (name) => {
  const site = await project({ 'make.ts': vouching(name), 'pages/a.md': 'A' })
  const { code, stderr } = await site.tryBuild()
  expect(code).not.toBe(0)
  expect(stderr).toContain(`make.ts: site.pure has "${name}", which is not the name of a package.`)
})

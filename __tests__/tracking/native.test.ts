// Native code reads and writes behind node:fs, so a page that calls it is not cached, unless
// site.pure vouches for the package. These tests use the real sharp.
import fs from 'node:fs'
import { join } from 'node:path'
import { project } from '../rig/project.ts'
import { repository } from '../rig/tools.ts'

const svg = (height) => `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="${height}"/>`

const page = (expression) => `import { readFileSync } from 'node:fs'
import sharp from 'sharp'
export default async () => String(${expression})`

async function projectWithSharp(files) {
  const site = await project({ 'public/a.svg': svg(10), ...files })
  fs.mkdirSync(site.path('node_modules'))
  const sharp = fs.realpathSync(join(repository, 'node_modules', 'sharp'))
  fs.symlinkSync(sharp, site.path('node_modules/sharp'), 'junction')
  return site
}

test('pages that hand sharp a path follow the image, and the build says once why', async () => {
  const height = page(`(await sharp('public/a.svg').metadata()).height`)
  const site = await projectWithSharp({
    'pages/a.txt.ts': height,
    'pages/b.txt.ts': height,
    'pages/plain.txt.ts': `export default 'plain'`,
  })
  await site.build()
  await site.write('public/a.svg', svg(20))
  const { built, stderr } = await site.build()

  expect(site.read('_site/a.txt')).toBe('20')
  expect(built).toEqual(['_site/a.txt', '_site/b.txt'])
  expect(stderr.match(/This uses [^,]*/g)).toEqual(['This uses native code in the package sharp'])
  expect(stderr).toMatch(
    /bytes from readFile.* If sharp is handed no path and is not asked for the time.*site\.pure/,
  )
})

test('a file that sharp writes is there after a fresh checkout', async () => {
  const site = await projectWithSharp({
    'pages/a.txt.ts': page(`(await sharp('public/a.svg').toFile('_site/a.webp')).format`),
  })
  await site.build()
  const copy = await site.freshCheckout()
  await copy.build()
  expect(copy.read('_site/a.webp')).toContain('WEBP')
})

test.each([
  ['', ''],
  [', also when make.ts loads it first', `import 'sharp'\n`],
])('site.pure caches a page that hands sharp bytes%s', async (_, imports) => {
  const site = await projectWithSharp({
    'make.ts': `${imports}export default { site: { pure: ['sharp'] } }`,
    'pages/a.txt.ts': page(`(await sharp(readFileSync('public/a.svg')).metadata()).height`),
  })
  expect((await site.build()).stderr).not.toContain('This uses')
  expect((await site.build()).built).toEqual([])
  await site.write('public/a.svg', svg(20))
  await site.build()
  expect(site.read('_site/a.txt')).toBe('20')
})

test('a rule that calls sharp stays cached, with no warning', async () => {
  const site = await projectWithSharp({
    'make.ts': `import sharp from 'sharp'
      const invoke = ({ targetName }) => sharp('public/a.svg').toFile(targetName)
      export default {
        site: { prereqs: ['a.webp'] },
        rules: { 'a.webp': { prereqs: ['public/a.svg'], invoke } },
      }`,
    'pages/a.txt.ts': `export default 'A'`,
  })
  expect((await site.build()).stderr).not.toContain('This uses')
  expect((await site.build()).built).toEqual([])
})

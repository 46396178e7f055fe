import { execFileSync, spawnSync } from 'node:child_process'
import { statSync, truncateSync } from 'node:fs'
import { writeTar } from '../../src/action/tar.ts'
import { listFiles, project } from '../rig/project.ts'

const hasGnuTar =
  process.platform === 'linux' && `${spawnSync('tar', ['--version']).stdout}`.includes('GNU')
const withGnuTar = hasGnuTar ? describe : describe.skip

const filesOf = (site) =>
  listFiles(site.root).map((name) => ({
    name,
    path: site.path(name),
    size: statSync(site.path(name)).size,
  }))

function archiveOf(files) {
  const chunks = []
  writeTar(files, (chunk) => chunks.push(Buffer.from(chunk)))
  return Buffer.concat(chunks)
}

withGnuTar('compared with GNU tar', () => {
  test('the bytes are the same, for names and sizes on each side of every boundary', async () => {
    const deep = `${'d'.repeat(250)}/${'e'.repeat(250)}`
    const names = ['日本語/é ü.html', `${'あ'.repeat(60)}/${'😀'.repeat(50)}`, 'line\nbreak', '-x']
    for (const length of [97, 98, 99]) names.push('f'.repeat(length), `${'g'.repeat(length - 1)}/a`)
    for (const length of [7, 8, 9]) names.push(`${deep}/${'h'.repeat(length)}`)
    const sizes = [0, 1, 511, 512, 513, 2 ** 20 - 1024, 2 ** 20, 2 ** 21 + 1]
    const site = await project(
      Object.fromEntries(names.map((name, n) => [name, 'x'.repeat(sizes[n % sizes.length])])),
    )
    const flags =
      '--format=gnu --sort=name --blocking-factor=1 --mtime=@946684800 --mode=u=rwX,go=rX --numeric-owner'
    const args = [...flags.split(' '), '--owner=0', '--group=0', '-cf', '-', '.']
    const expected = execFileSync('tar', args, { cwd: site.root, maxBuffer: Infinity })
    const depthFirst = (a, b) =>
      a.name.replaceAll('/', '\0') < b.name.replaceAll('/', '\0') ? -1 : 1
    const actual = archiveOf(filesOf(site).sort(depthFirst))
    expect(actual.findIndex((byte, at) => byte !== expected[at])).toBe(-1)
    expect(actual).toHaveLength(expected.length)
  })

  test('a file of 9 GB, too large for an octal size, is listed at its size', async () => {
    const site = await project({ big: '' })
    truncateSync(site.path('big'), 9e9)
    let input
    const takeFirstChunk = (chunk) => {
      input = chunk
      throw new Error('enough')
    }
    expect(() => writeTar(filesOf(site), takeFirstChunk)).toThrow('enough')
    expect(`${spawnSync('tar', ['-tvf', '-'], { input }).stdout}`).toMatch(/ 9000000000 .* \.\/big/)
  })
})

test('a file that shrinks while it is packed is an error', async () => {
  const site = await project({ a: 'four' })
  const files = filesOf(site)
  await site.write('a', 'two')
  expect(() => archiveOf(files)).toThrow(/a changed while/)
})

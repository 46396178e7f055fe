// The esbuild that a clone carries: where it is unpacked, and what stands in when it cannot run.
import * as fs from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { checkout, listFiles, project, scratchFolder } from '../rig/project.ts'
import { repository, run } from './release.ts'

const files = {
  'pages/index.tsx': `
    import { asset } from 'tsx-pages'
    enum Size { Small = 1 }
    export default async () => (
      <html>
        <link rel="stylesheet" href={await asset('client/main.css')} />
        <script src={await asset('client/main.ts')} />
        <p title={process.env.ESBUILD_BINARY_PATH ?? 'unset'}>Café {Size.Small}</p>
      </html>
    )`,
  'client/main.ts': `import { greeting } from './greeting.ts'\ndocument.title = greeting`,
  'client/greeting.ts': `export const greeting: string = 'こんにちは'`,
  'client/main.css': 'p { color: #ff0000; & b { margin: 0px } }',
}

/** Builds the site with `temp` as the temporary folder, and gives the text of each output. */
async function build(temp: string, { from = checkout, env = {}, nodeArgs = [] as string[] } = {}) {
  const site = await project(files)
  const args = [...nodeArgs, join(from, 'dist', 'cli.js'), 'build']
  await run(process.execPath, args, { cwd: site.root, env: { TMPDIR: temp, TEMP: temp, ...env } })
  return Object.fromEntries(site.outputs().map((name) => [name, site.read(`_site/${name}`)]))
}

const binaries = (temp: string) => listFiles(temp).filter((file) => file.includes('esbuild'))
const privateFolder = (temp: string) => join(temp, `tsx-pages-${process.geteuid!()}`)

function copyOfCheckout() {
  const copy = scratchFolder()
  fs.cpSync(checkout, copy, { recursive: true })
  return copy
}

let expected: Record<string, string>

// The reference is this system's native esbuild, as the npm package uses it.
beforeAll(async () => {
  const from = copyOfCheckout()
  fs.rmSync(join(from, 'dist', 'esbuild'), { recursive: true })
  fs.symlinkSync(join(repository, 'node_modules'), join(from, 'node_modules'), 'junction')
  expected = await build(scratchFolder(), { from })
  expect(Object.keys(expected)).toHaveLength(3)
  expect(expected['index.html']).toContain('<p title="unset">Café 1</p>')
})

test('on another processor WebAssembly gives the same bytes, even with no node on PATH', async () => {
  const temp = scratchFolder()
  const nodeArgs = [
    '--import',
    `data:text/javascript,Object.defineProperty(process, 'arch', { value: 'arm64' })`,
  ]
  expect(await build(temp, { nodeArgs, env: { PATH: temp } })).toEqual(expected)
  expect(binaries(temp)).toEqual([])
})

test("a user's ESBUILD_BINARY_PATH is neither used nor changed", async () => {
  const outputs = await build(scratchFolder(), { env: { ESBUILD_BINARY_PATH: process.execPath } })
  expect(outputs['index.html']).toContain(`<p title="${process.execPath}">`)
})

const describeOnLinuxX64 =
  process.platform === 'linux' && process.arch === 'x64' ? describe : describe.skip

describeOnLinuxX64('the native binary', () => {
  test('builds that race to unpack it leave one copy, which only their user can reach', async () => {
    const temp = scratchFolder()
    expect(await Promise.all([build(temp), build(temp), build(temp)])).toEqual([
      expected,
      expected,
      expected,
    ])
    expect(binaries(temp)).toEqual([expect.stringMatching(/^tsx-pages-\d+\/esbuild-[\da-f]{16}$/)])
    expect(fs.statSync(privateFolder(temp)).mode & 0o777).toBe(0o700)
  })

  test('it is unpacked once, and again if it was cut short', async () => {
    const temp = scratchFolder()
    await build(temp)
    const binary = join(temp, binaries(temp)[0])
    const { size, ctimeMs } = fs.statSync(binary)
    await build(temp)
    expect(fs.statSync(binary).ctimeMs).toBe(ctimeMs)

    fs.rmSync(binary)
    fs.writeFileSync(binary, '', { mode: 0o700 })
    expect(await build(temp)).toEqual(expected)
    expect(fs.statSync(binary).size).toBe(size)
  })

  const unsafeFolders: Record<string, (folder: string) => void> = {
    'that others can write to': (folder) => fs.chmodSync(folder, 0o777),
    'that is a link': (folder) => {
      fs.renameSync(folder, `${folder}-target`)
      fs.symlinkSync(`${folder}-target`, folder)
    },
    ...(process.geteuid?.() === 0 && {
      'that another user owns': (folder) => fs.chownSync(folder, 12345, 12345),
    }),
  }

  test.each(Object.keys(unsafeFolders))('a folder %s is not used', async (kind) => {
    const temp = scratchFolder()
    await build(temp)
    // A file of the right name and size, which would fail the build if it were run.
    const binary = join(temp, binaries(temp)[0])
    const { size } = fs.statSync(binary)
    fs.rmSync(binary)
    fs.writeFileSync(binary, '#!/bin/sh\nexit 1\n'.padEnd(size), { mode: 0o755 })
    unsafeFolders[kind](privateFolder(temp))

    const before = listFiles(temp)
    expect(await build(temp)).toEqual(expected)
    expect(listFiles(temp)).toEqual(before)
  })

  test('where it does not run, WebAssembly takes over', async () => {
    const [temp, from] = [scratchFolder(), copyOfCheckout()]
    fs.writeFileSync(join(from, 'dist', 'esbuild', 'linux-x64.gz'), gzipSync('#!/bin/sh\nexit 1\n'))
    expect(await build(temp, { from })).toEqual(expected)
    expect(binaries(temp)).toEqual([])
  })

  test('where there is no temporary folder, WebAssembly takes over', async () => {
    expect(await build(join(checkout, 'package.json'))).toEqual(expected)
  })
})

// From its second run on a machine, the CLI keeps its own bytecode in the temporary folder.
import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { checkout, listFiles, project, start } from '../rig/project.ts'

/** A machine with its own temporary folder and its own copy of the CLI. */
async function machine(files) {
  const home = await project({ 'tmp/.keep': '' })
  cpSync(checkout, home.path('kit'), { recursive: true })
  const site = await project(files)
  async function run(...args) {
    const env = { TMPDIR: home.path('tmp'), TEMP: home.path('tmp') }
    const command = [home.path('kit/dist/cli.js'), ...args]
    const { code, stdout, stderr } = await start(process.execPath, command, { cwd: site.root, env })
      .done
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    return stdout
  }
  function cacheFile() {
    const name = listFiles(home.path('tmp')).find((file) => file.includes('/bytecode-'))
    return name && home.path(`tmp/${name}`)
  }
  return { home, site, run, cacheFile }
}

test('it is written by the second run and used by the third, whose pages import packages', async () => {
  const { site, run, cacheFile } = await machine({
    'node_modules/word/package.json': '{ "name": "word", "type": "module", "main": "index.js" }',
    'node_modules/word/index.js': 'export default await Promise.resolve("Hello")',
    'pages/index.tsx': `import word from 'word'\nexport default () => <p>{word}</p>`,
  })
  await run('build', '--force')
  expect(cacheFile()).toBeUndefined()
  await run('build', '--force')
  const { ino } = statSync(cacheFile())
  site.remove('_site')
  await run('build', '--force')
  expect(site.read('_site/index.html')).toBe('<p>Hello</p>')
  expect(statSync(cacheFile()).ino).toBe(ino)
})

test('code that has changed is not run from it, even at the same length', async () => {
  const { home, run, cacheFile } = await machine({})
  await run('--help')
  expect(await run('--help')).toContain('Usage')
  expect(cacheFile()).toBeDefined()
  await home.write('kit/dist/core.js', home.read('kit/dist/core.js').replaceAll('Usage', 'Howto'))
  expect(await run('--help')).toContain('Howto')
})

test.each([
  ['overwritten', (bytes) => bytes.fill(7, 5000)],
  ['cut short', (bytes) => bytes.subarray(0, 20)],
])('one that is %s is replaced', async (_, damage) => {
  const { run, cacheFile } = await machine({})
  await run('--help')
  const help = await run('--help')
  const damaged = damage(readFileSync(cacheFile()))
  writeFileSync(cacheFile(), damaged)
  expect(await run('--help')).toBe(help)
  expect(readFileSync(cacheFile()).equals(damaged)).toBe(false)
})

import { spawnSync } from 'node:child_process'
import { codeFrame } from '../../src/cli/code-frame.ts'
import { cli, project, start } from '../rig/project.ts'
import { printed } from './serving.ts'

const ESCAPE = '\x1b'
const throwing = "const n = 1\n\nexport default () => {\n  throw new Error('no luck')\n}\n"

test('a build ends in one line, and -q in none', async () => {
  const site = await project({ 'pages/a.md': '# A', 'pages/b.md': '# B', 'public/index.html': 'c' })
  const first = await site.run(['build'])
  expect(first).toMatchObject({ code: 0, stderr: '' })
  expect(first.stdout).toMatch(/^Done in [\d.]+ m?s: 2 built, 1 copied\.\n$/)
  expect((await site.run(['build'])).stdout).toMatch(/^Done in [\d.]+ m?s: \d+ up to date\.\n$/)
  await site.write('pages/a.md', '[broken](/nowhere/)')
  expect(await site.run(['build', '-q'])).toMatchObject({ code: 0, stdout: '', stderr: '' })
  expect((await site.run(['build'])).stderr).toMatch(/^warning pages\/a\.md.*nowhere/)
})

test('-v names each target, and --explain says why it ran', async () => {
  const site = await project({ 'pages/a.md': '# A', 'pages/b.md': '# B' })
  expect((await site.run(['build', '-v'])).stdout).toContain('build _site/b/index.html\n')
  await site.write('pages/a.md', '# Changed')
  site.remove('pages/b.md')
  const { stdout } = await site.run(['build', '--explain'])
  expect(stdout).toMatch(/^build _site\/a\/index\.html: .*pages\/a\.md/m)
  expect(stdout).toContain('remove _site/b/index.html: no source makes it any more\n')
})

test.each([
  ['-v', ['info', 'warn', 'error']],
  ['--explain', ['warn', 'error']],
  ['-q', ['error']],
])("with %s, a rule's logger prints %j", async (flag, levels) => {
  const site = await project({
    'make.ts': `export default { rules: { a: { invoke({ logger }) {
      logger.log('said info'); logger.warn('said warn'); logger.error('said error')
    } } } }`,
  })
  const { stdout, stderr } = await site.run(['build', 'a', flag])
  expect((stdout + stderr).match(/(?<=^said )\w+/gm)).toEqual(levels)
})

test('with --json, standard output is only the JSON, whatever the project prints or leaves running', async () => {
  const site = await project({
    'pages/index.tsx': "console.log('chatter')\nsetInterval(() => {}, 1000)\nexport default <p />",
  })
  const { code, stdout, stderr } = await site.run(['build', '--json', '-v'])
  expect(code).toBe(0)
  const lists = { built: ['_site/index.html'], restored: [], removed: [], failed: [] }
  expect(JSON.parse(stdout)).toEqual({ ...lists, copied: 0, upToDate: 0 })
  expect(stderr).toContain('chatter')
})

test('targets are listed and described, and not built', async () => {
  const site = await project({
    'make.ts': `export default {
      rules: { docs: { description: 'The manual', invoke() { throw new Error('ran') } }, all: { prereqs: ['docs'] } },
      defaultTargetNames: ['all'],
    }`,
  })
  expect((await site.run(['build', '--list-targets'])).stdout.split('\n').sort()).toEqual([
    '',
    'all',
    'docs',
  ])
  const { code, stdout } = await site.run(['build', '--describe-targets'])
  expect(code).toBe(0)
  expect(stdout).toContain('docs  The manual\n')
  expect(stdout).toContain('Default targets: all\n')
})

test("an error has a frame at the user's line, and no stack trace", async () => {
  const site = await project({ 'site/pages/index.tsx': throwing })
  const { code, stdout, stderr } = await site.run(['build', '--path', 'site'])
  expect(code).toBe(1)
  expect(stdout).toMatch(/^Failed in .*: 1 failed\.\n$/)
  expect(stderr).toMatch(/^error pages\/index\.tsx:4: .*no luck/)
  expect(stderr).toContain("    3 | export default () => {\n  > 4 |   throw new Error('no luck')\n")
  expect(stderr).not.toMatch(/core\.js|^\s+at /m)
})

test('a mistake in a layout is told once, however many pages it fails', async () => {
  const site = await project({
    'pages/_layout.tsx': throwing,
    'pages/a.md': '',
    'pages/b.md': '',
    'pages/c.md': '',
  })
  const { stdout, stderr } = await site.run(['build'])
  expect(stderr.match(/^error /gm)).toHaveLength(1)
  expect(stdout).toContain('3 failed')
})

test('a missing package gets the advice to install it', async () => {
  const site = await project({
    'pages/index.tsx': "import pad from 'left-pad'\nexport default pad('a', 2)",
  })
  const { code, stderr } = await site.run(['build'])
  expect(code).toBe(1)
  expect(stderr).toMatch(/pages\/index\.tsx:1: [^]*npm install left-pad/)
})

test('control characters in messages, source lines and names are shown, not obeyed', async () => {
  const site = await project({
    'make.ts': `export default { defaultTargetNames: ['t\\x1b[2J'], rules: { 't\\x1b[2J': { invoke() {
      throw new Error('a\\x1b]0;title\\x07\\rb\\x9b\\nerror forged') // ${ESCAPE}[31m
    } } } }`,
  })
  for (const flag of ['--explain', '--json', '--list-targets', '--describe-targets']) {
    const { stdout, stderr } = await site.run(['build', flag])
    expect(stdout + stderr).toContain('\\u001b')
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|^error forged/mu)
  }
  expect((await site.tryBuild()).failed).toEqual([`t${ESCAPE}[2J`])
})

test.each([
  [{ NO_COLOR: '', FORCE_COLOR: '' }, false],
  [{ NO_COLOR: '', FORCE_COLOR: '1' }, true],
  [{ NO_COLOR: '1', FORCE_COLOR: '1' }, false],
])('into a pipe, with %j, colour is %s', async (env, colored) => {
  expect((await (await project()).run(['oops'], env)).stderr.includes(`${ESCAPE}[31merror`)).toBe(
    colored,
  )
})

test('a reader that stops early does not fail the build', async () => {
  const site = await project({ 'pages/index.md': '# A' })
  const { child, done } = site.start(['build', '-v'])
  child.stdout.destroy()
  expect(await done).toMatchObject({ code: 0, stderr: '' })
  expect(site.outputs()).toEqual(['index.html'])
})

// util-linux's script(1) gives a command a real terminal.
const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes(
  'util-linux',
)

;(hasScript ? test : test.skip)(
  'on a terminal, a long build shows progress, and erases it',
  async () => {
    const site = await project({
      'make.ts': `import { existsSync } from 'node:fs'
      export default { defaultTargetNames: ['slow'], rules: { slow: { async invoke() {
        while (!existsSync('gate')) await new Promise((resolve) => setTimeout(resolve, 10))
        console.log('from the rule')
      } } } }`,
    })
    const command = start('script', ['-qec', '"$NODE" "$CLI" build', '/dev/null'], {
      cwd: site.root,
      env: { NODE: process.execPath, CLI: cli, TERM: 'xterm' },
    })
    await printed(command, /─ .*, \d+ s\r/)
    await site.write('gate', '')
    const { code, stdout } = await command.done
    expect(code).toBe(0)
    const visible = stdout.split('\r\n').map((line) => line.split(`${ESCAPE}[2K`).at(-1))
    expect(visible).toEqual(['from the rule', expect.stringMatching(/^Done in .*: 1 built\.$/), ''])
  },
)

describe('a code frame', () => {
  async function frame(content, line, column) {
    const { root } = await project({ a: content })
    return codeFrame(
      root,
      { severity: 'error', message: '', file: 'a', line, column },
      (_style, text) => text,
    )
  }

  test('points past tabs and wide characters', async () => {
    expect(await frame('\t日本 x\n', 1, 5)).toBe('  > 1 |   日本 x\n      |        ^\n')
  })

  test('reads UTF-16 and CRLF', async () => {
    expect(await frame(Buffer.from('\ufeffa\r\nb\r\n', 'utf16le'), 2)).toBe(
      '    1 | a\n  > 2 | b\n',
    )
  })

  test('shows only the part of a long line that matters', async () => {
    const [text, caret] = (await frame(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 1, 5001)).split(
      '\n',
    )
    expect(text.length).toBeLessThanOrEqual(120)
    expect(caret.indexOf('^')).toBe(text.indexOf('X'))
  })

  test('is left out for a line that is not there', async () => {
    expect(await frame('a\n', 9)).toBeUndefined()
  })
})

import { readFileSync } from 'node:fs'
import { commands } from '../../src/cli/help.ts'
import { parseRuleFlags, ruleHelp } from '../../src/library/flags.ts'
import { project } from '../rig/project.ts'

test.each([
  [['biuld'], 'There is no command "biuld". Did you mean "build"?'],
  [['constructor'], 'The commands are init, serve and build.'],
  [['--json'], 'The command comes first'],
  [['build', '--froce'], 'There is no flag --froce. Did you mean "--force"?'],
  [['build', '-x'], 'There is no flag -x.'],
  [['build', '--toString'], 'There is no flag --toString.'],
  [['build', '--port', '1'], 'There is no flag --port.'],
  [['build', '--out'], '--out needs a value'],
  [['build', '--out', '--force'], '--out needs a value'],
  [['build', '--out='], '--out needs a value'],
  [['build', '--drafts=false'], '--drafts takes no value.'],
  [['build', '--path', 'nowhere'], '--path must be a folder, and "nowhere" is not one.'],
  [['build', '--base-url', '/repo/'], '--base-url must be an address'],
  [['build', '--check-links', 'yes'], '--check-links must be warn, error or off, not "yes".'],
  [['build', '--shard', '4/3'], '--shard must be I/N'],
  [['build', '-j', '-1'], '-j must be a whole number from 1 up, not "-1".'],
  [['build', '--serial', '--parallel'], 'Give --serial or --parallel, not both.'],
  [['build', '--json', '--list-targets'], 'Give --list-targets or --json, not both.'],
  [['serve', '--port', '65536'], '--port must be a number from 0 to 65535, not "65536".'],
  [['init', 'my', 'site'], 'init takes one folder, not 2.'],
])('%j is wrong usage', async (args, message) => {
  const site = await project({ 'pages/index.md': '# Home' })
  const { code, stdout, stderr } = await site.run(args)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect(stderr).toMatch(/^error .*\n {2}See tsx-pages .*--help\.\n$/)
  expect(site.exists('_site')).toBe(false)
})

test.each([[[]], [['--help']], [['help']]])('%j lists the commands', async (args) => {
  const { code, stdout } = await (await project()).run(args)
  expect(code).toBe(0)
  expect(stdout).toMatch(/^ {2}init .*\n {2}serve .*\n {2}build /m)
})

test.each(Object.keys(commands))(
  'each flag of %s is in its help and in the manual',
  async (name) => {
    const { code, stdout } = await (await project()).run([name, '--help'])
    expect(code).toBe(0)
    const manual = readFileSync('docs/cli.md', 'utf8')
    for (const flag of Object.keys(commands[name].flags)) {
      expect(stdout).toContain(`--${flag} `)
      expect(manual).toMatch(new RegExp(`\`--${flag}[ \`]`))
    }
  },
)

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(await (await project()).run(['--version'])).toMatchObject({
    code: 0,
    stdout: `${version}\n`,
  })
})

test('flags and targets mix in any order, and -- ends the flags', () => {
  expect(
    parseRuleFlags(['a', '-vj4', '--serial', 'b', '--describe-targets', '--', '--force']),
  ).toEqual({
    targets: ['a', 'b', '--force'],
    force: false,
    explain: false,
    json: false,
    verbose: true,
    quiet: false,
    help: false,
    list: 'descriptions',
    jobs: 4,
    concurrency: 'serial',
  })
})

test("a script's help has its name", () => {
  expect(ruleHelp('./make.ts')).toMatch(/^Usage: \.\/make\.ts [^]*-j, --jobs N/)
})

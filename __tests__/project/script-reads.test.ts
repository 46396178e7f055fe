// What make.ts and its functions read counts for those functions, whether or not it is declared.
import { project } from '../rig/project.ts'

const withScript = (code, files) =>
  project({
    ...files,
    'make.ts': `import * as fs from 'node:fs'
      const read = (path) => fs.readFileSync(path, 'utf8')
      const writing = (text, prereqs) =>
        ({ prereqs, invoke: async (it) => fs.writeFileSync(it.targetName, await text(it)) })
      ${code}
      export default { rules, defaultTargetNames: Object.keys(rules) }`,
  })

test.each([
  ['a function', 'const rules = { out: writing(() => read("data") + process.env.MODE) }'],
  [
    'the script',
    'const text = read("data") + process.env.MODE; const rules = { out: writing(() => text) }',
  ],
])('a file and a variable that %s reads', async (_, code) => {
  const site = await withScript(code, { data: '1' })
  await site.build([], { MODE: 'a' })
  expect((await site.build([], { MODE: 'a', OTHER: 'x' })).built).toEqual([])
  await site.write('data', '2')
  await site.build([], { MODE: 'a' })
  expect(site.read('out')).toBe('2a')
  await site.build([], { MODE: 'b' })
  expect(site.read('out')).toBe('2b')
})

test('a listing counts for a rule that shows it, and not for the rules that were made from it', async () => {
  const site = await withScript(
    `const names = fs.readdirSync('src')
    const rules = { index: writing(() => names.join()) }
    for (const name of names) rules['out/' + name] = writing(() => read('src/' + name), ['src/' + name])`,
    { 'src/a': '' },
  )
  await site.build()
  await site.write('src/b', '')
  expect((await site.build()).built).toEqual(['index', 'out/b'])
})

test("a function's own output and scratch files, and what it asks for, leave it restorable", async () => {
  const site = await withScript(
    `const rules = {
      made: writing(() => 'made', ['in']),
      group: { prereqs: ['made'] },
      'dir/out': writing(async ({ builder }) => {
        await builder.build('group')
        fs.writeFileSync('scratch', read('made') + fs.existsSync('dir') + fs.existsSync('dir/out'))
        try { return read('scratch') } finally { fs.rmSync('scratch') }
      }),
    }`,
    { in: '' },
  )
  await site.build(['dir/out'])
  const fresh = await site.freshCheckout(['made', 'dir'])
  expect(await fresh.build(['dir/out'])).toMatchObject({ built: [], restored: ['dir/out', 'made'] })
})

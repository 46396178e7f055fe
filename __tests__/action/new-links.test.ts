import { repositoryOf, tableIn } from '../rig/action.ts'
import { checkOut, commit, pushToPullRequest } from '../rig/git.ts'

/** More broken links than the check shows, so that a new one could hide among them. */
const manyOld = Array.from({ length: 80 }, (_, n) => `[Old](/old-${n}/)`).join('\n')
const files = {
  'web/pages/_layout.tsx':
    'export default ({ children }) => <main><a href="/home/" />{children}</main>',
  'web/pages/a.md': `[B](/b/)\n${manyOld}`,
  'web/public/index.html': '',
  'web/pages/b.md': '[Top](#top-of-b)',
}

async function pullRequest(change, inputs = {}, depth = 2) {
  const site = await repositoryOf(files)
  await commit(site)
  const payload = await pushToPullRequest(site, change)
  const options = { payload, checkOut: () => checkOut(site, { depth }) }
  return site.run({ path: 'web', 'check-links': 'new', ...inputs }, options)
}

test('old broken links only warn, even from a renamed file or on a new page', async () => {
  const run = await pullRequest({
    'web/pages/a.md': null,
    'web/pages/renamed.md': `A new first line.\n\n${manyOld}`,
    'web/pages/0.md': 'It gets the broken link of the layout.',
  })
  expect(run).toMatchObject({ code: 0, errors: [] })
  expect(run.warnings).toHaveLength(51)
  expect(run.warnings.at(-1).text).toBe('Not shown: 32 more broken links.')
  expect((await run.artifact()).names).toContain('renamed/index.html')
  expect(run.summary).not.toContain('What this pull request does')
})

test('a link that is written or broken by the pull request fails it, and nothing is uploaded', async () => {
  const run = await pullRequest({ 'web/pages/b.md': null, 'web/pages/z.md': '\n[Too](/old-79/)' })
  expect(run.code).toBe(1)
  expect(run.errors).toMatchObject([
    { file: 'web/pages/a.md', line: '1', text: expect.stringContaining('broken link /b/') },
    { file: 'web/pages/z.md', line: '2', text: expect.stringContaining('broken link /old-79/') },
  ])
  expect(run.outputs['artifact-id']).toBe('')
})

test.each(['new', 'error'])(
  'a run that fails with %s still shows the move that did it',
  async (mode) => {
    const change = { 'web/pages/b.md': null, 'web/pages/c.md': files['web/pages/b.md'] }
    const run = await pullRequest(change, { 'check-links': mode, compare: 'true' })
    expect(run.code).toBe(1)
    expect(tableIn(run.summary, 'URLs taken away')).toEqual([['/b/', '/c/']])
  },
)

test('with no base, on a pull request or a push, every broken link is a warning', async () => {
  const shallow = await pullRequest({ 'web/pages/b.md': null }, {}, 1)
  expect(shallow).toMatchObject({ code: 0, errors: [] })
  expect(shallow.warnings[0].text).toMatch(/^With no base .* not in the checkout/)

  const push = await (await repositoryOf(files)).succeed({ path: 'web', 'check-links': 'new' })
  expect(push.warnings).toHaveLength(51)
})

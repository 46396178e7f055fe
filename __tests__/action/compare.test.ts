import { symlinkSync } from 'node:fs'
import { parseFragment } from 'parse5'
import { repositoryOf, post, tableIn } from '../rig/action.ts'
import { addressOf, checkOut, commit, git, pushToPullRequest } from '../rig/git.ts'
import { inspect } from '../rig/prepare.ts'
import { project } from '../rig/project.ts'

const layout = (footer) => `export default ({ data, children }) => (
  <html><head><title>{data.title}</title></head><body>{children}<footer>${footer}</footer></body></html>
)`
const posts = (names) =>
  Object.fromEntries(
    [...names].map((name) => [`pages/${name}.md`, post(name.toUpperCase(), `About ${name}.`)]),
  )
const files = { 'pages/_layout.tsx': layout('Old'), ...posts('abc') }

/** A repository whose main branch has these files. `push` runs the step on its pull request. */
async function repository(files) {
  const site = await repositoryOf(files)
  await commit(site)
  async function push(change, inputs = {}, options = {}) {
    const payload = await pushToPullRequest(site, change)
    const run = await site.succeed(
      { compare: 'true', ...inputs },
      { payload, checkOut: () => checkOut(site, { depth: 2 }), ...options },
    )
    const tables = {
      added: tableIn(run.summary, 'Pages added'),
      changed: tableIn(run.summary, 'Pages changed'),
      lost: tableIn(run.summary, 'URLs taken away'),
    }
    return { ...run, tables }
  }
  return { ...site, push }
}

test('each push shows the whole pull request, and nothing that main did meanwhile', async () => {
  const site = await repository({ ...files, 'public/cv.pdf': 'CV', 'public/old.txt': 'Old' })
  await site.succeed({}, { checkOut: () => checkOut(site) })
  const first = await site.push({ 'pages/a.md': null, 'pages/notes/first.md': post('A', 'Moved.') })
  expect(first.tables).toEqual({
    added: [['/notes/first/', 'A']],
    changed: [],
    lost: [['/a/', '/notes/first/']],
  })

  git(site, 'checkout', 'main')
  await commit(site, posts('z'))
  const second = await site.push({
    'pages/b.md': post('B', 'Edited.'),
    'public/cv.pdf': null,
    'public/old.txt': null,
    'public/resume.pdf': 'CV',
  })
  expect(second.tables).toEqual({
    added: [['/notes/first/', 'A']],
    changed: [['/b/', 'B']],
    lost: [
      ['/a/', '/notes/first/'],
      ['/cv.pdf', '/resume.pdf'],
      ['/old.txt', ''],
    ],
  })
  expect(second.log).toMatch(
    /Compared with main \(\w{7}\): 1 page added, 1 page changed, 3 URLs taken/,
  )
  expect((await second.artifact()).names).not.toContain('a/index.html')
  expect(git(second.workspace, 'worktree', 'list').split('\n')).toHaveLength(1)
  expect(git(second.workspace, 'status', '--porcelain')).toBe('?? _site/')
})

test("a new layout is one line, and on every push the base comes from its branch's cache", async () => {
  const site = await repository({ ...files, ...posts('defghijklm') })
  await site.succeed({}, { checkOut: () => checkOut(site) })
  const first = await site.push({ 'pages/_layout.tsx': layout('New') })
  expect(first.summary).toContain('<p>Every page changes, as when a layout does.</p>')
  expect(first.tables.changed).toEqual([])

  const second = await site.push({ 'pages/b.md': post('B', 'Edited.') })
  expect(second.tables.changed).toEqual([['/b/', 'B']])
  expect(second.outputs.built).toBe('1')
  expect(second.log).toContain('The base: 0 built, 13 restored.')

  const third = await site.push({ 'pages/_layout.tsx': layout('{data.title}') })
  expect(third.summary).toContain('<p>Every page changes, as when a layout does.</p>')
})

test('a redirect keeps a URL, and hashed or excluded files are no lost URLs', async () => {
  const styled = `import { asset } from 'tsx-pages'
export default async () => <link rel="stylesheet" href={await asset('site.css')} />`
  const site = await repository({
    ...files,
    'pages/index.tsx': styled,
    'site.css': 'a{top:0}',
    'public/x.map': '',
  })
  const change = {
    'pages/a.md': null,
    'public/a/index.html': '<meta http-equiv="refresh" content="0; url=../b/">',
    'site.css': 'a{top:1px}',
    'public/x.map': null,
  }
  const run = await site.push(change, { exclude: '*.map' })
  expect(run.tables).toEqual({ added: [], changed: [['/', '']], lost: [] })
  expect(tableIn(run.summary, 'Redirects')).toEqual([['/a/', '../b/']])
})

test('titles, paths and branch names stay text', async () => {
  const title = '</code><img src=x> @octo ::error::a ##[error]b &amp; [c](d)'
  const name = '<b>##[warning]`x`'
  const site = await repository({ ...files, 'public/index.html': '' })
  const payload = await pushToPullRequest(site, {
    [`public/${name}.html`]: '',
    'pages/d.md': post(JSON.stringify(title)),
  })
  payload.pull_request.base.ref = '<i>\n\n::error::##[error]'
  const run = await site.succeed(
    { compare: 'true', upload: 'false' },
    { payload, checkOut: () => checkOut(site, { depth: 2 }) },
  )
  expect(tableIn(run.summary, 'Pages added')).toEqual([
    [`/${name}.html`, ''],
    ['/d/', title],
  ])
  const tags = (node) => [node.tagName, ...(node.childNodes ?? []).flatMap(tags)]
  expect(tags(parseFragment(run.summary)).filter((tag) => /^(a|b|i|img)$/.test(tag))).toEqual([])
  expect(run.summary.trimEnd()).not.toContain('\n\n')
  expect(run.warnings).toEqual([])
})

describe('with no base to compare with, the summary says why and the site is uploaded', () => {
  const withoutBlobs = (site) => async () => {
    const copy = await project()
    git(site, 'branch', '--force', 'merged')
    git(copy, 'clone', '--filter=blob:none', '--branch=merged', addressOf(site), '.')
    return copy
  }
  test.each([
    ['a shallow checkout', (site) => () => checkOut(site), 'not in the checkout. In a job of'],
    ['a checkout without blobs, which is not fetched into', withoutBlobs, 'lacks some of the base'],
    ['no repository', () => () => project(files), 'not a git repository'],
  ])('%s', async (_, checkOutOf, reason) => {
    const site = await repository(files)
    const run = await site.push({ 'pages/a.md': 'New' }, {}, { checkOut: checkOutOf(site) })
    expect(run.summary).toMatch(new RegExp(`There is no comparison.*${reason}`))
    expect((await run.artifact()).names).toContain('a/index.html')
  })

  test('a base that does not build', async () => {
    const bad = "console.log('::error::Printed')\nthrow new Error('No luck')"
    const site = await repository({ ...files, 'pages/bad.tsx': bad })
    const run = await site.push({ 'pages/bad.tsx': null })
    expect(run.summary).toMatch(/does not build: pages\/bad.tsx:2: .*No luck/)
    expect((await run.artifact()).names).toContain('a/index.html')
  })
})

test('a push, or a pull request without the input, builds no base', async () => {
  const site = await repository(files)
  const runs = [
    await site.succeed({ compare: 'true' }),
    await site.push(posts('d'), { compare: '' }),
  ]
  for (const { summary } of runs) expect(summary).not.toMatch(/base|pull request/)
})

test("a checkout of the pull request's own branch is compared with where it left main", async () => {
  const site = await repository(files)
  await site.push(posts('d'))
  git(site, 'checkout', 'main')
  await commit(site, posts('z'))
  const onBranch = () => (git(site, 'checkout', 'topic'), checkOut(site, { depth: 0 }))
  const run = await site.push(posts('e'), {}, { checkOut: onBranch })
  expect(run.tables).toEqual({
    added: [
      ['/d/', 'D'],
      ['/e/', 'E'],
    ],
    changed: [],
    lost: [],
  })
})

test('a new site in a subfolder has only added pages', async () => {
  const site = await repository({ 'README.md': '' })
  const run = await site.push({ 'web/pages/a.md': '# Hello' }, { path: 'web', out: '../../out' })
  expect(run.tables.added).toEqual([['/a/', 'Hello']])
})

test("the base has the job's packages and generated files, and its own version of a workspace package", async () => {
  const page = (name) => `import text from '${name}'\nexport default <p>{text}</p>`
  const site = await repository({
    'pages/installed.tsx': page('installed'),
    'pages/ours.tsx': page('ours'),
    'pages/generated.tsx': page('../generated/text.ts'),
    'ours/index.js': "module.exports = 'Old'",
    'package-lock.json': '1',
  })
  async function before(workspace) {
    await workspace.write('node_modules/installed/index.js', "module.exports = 'Installed'")
    await workspace.write('generated/text.ts', "export default 'Generated'")
    symlinkSync('../ours', workspace.path('node_modules/ours'))
  }
  const change = { 'ours/index.js': "module.exports = 'New'", 'package-lock.json': '2' }
  const run = await site.push(change, {}, { before })
  expect(run.tables.changed).toEqual([['/ours/', '']])
  expect(run.log).toContain('The base: 1 built, 2 restored.')
  expect(run.summary).toContain('what its lock file changes is not shown')
})

describe('after the workflows have fetched the base', () => {
  const prepare = async (workspace, inputs) => {
    const { commands } = await inspect(
      workspace,
      { 'needs-base': 'true', ...inputs },
      { event: 'pull_request' },
    )
    expect(commands).toEqual([])
  }

  test('a new commit of a submodule shows what it changes', async () => {
    const notes = await project()
    await commit(notes, { 'x.md': post('X'), 'y.md': post('Y') })
    const site = await repository(files)
    git(site, 'submodule', 'add', addressOf(notes), 'pages/notes')
    await commit(site)
    await commit(notes, { 'x.md': post('X', 'Edited.') })
    const update = () => void git(site, 'submodule', 'update', '--remote')
    const options = { checkOut: () => checkOut(site, { submodules: true }), before: prepare }
    const run = await site.push(update, {}, options)
    expect(run.tables).toEqual({ added: [], changed: [['/notes/x/', 'X']], lost: [] })
  })

  test('files in Git LFS are compared by their content', async () => {
    const site = await repository(files)
    git(site, 'lfs', 'install', '--local')
    git(site, 'lfs', 'track', '*.txt')
    const page = `import { readFileSync } from 'node:fs'
export default <p>{readFileSync('data.txt', 'utf8')[0]}</p>`
    await commit(site, {
      'public/kept.txt': 'Kept',
      'data.txt': 'Same start',
      'pages/first.tsx': page,
    })
    async function before(workspace) {
      git(workspace, 'lfs', 'install', '--local')
      git(workspace, 'lfs', 'pull', 'origin')
      await prepare(workspace, { lfs: 'true' })
    }
    const run = await site.push({ 'data.txt': 'Same start, new end' }, {}, { before })
    expect(run.log).toMatch(/Compared with .*: no change/)
  })
})

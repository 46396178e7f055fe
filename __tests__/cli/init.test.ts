import { readFileSync, symlinkSync } from 'node:fs'
import { load } from 'js-yaml'
import { listFiles, project } from '../rig/project.ts'

test('init writes the example, a workflow, and the files for an editor', async () => {
  const parent = await project()
  const { code, stdout } = await parent.run(['init', "Jo's site"])
  expect(code).toBe(0)
  expect(stdout).toContain(`cd 'Jo'\\''s site'\n`)

  const site = await project({}, parent.path("Jo's site"))
  const example = listFiles('examples/blog').filter((name) => !/^(_site|\.tsx-pages)\//.test(name))
  const extras = ['.github/workflows/pages.yml', '.gitignore', 'package.json', 'tsconfig.json']
  expect(listFiles(site.root)).toEqual([...example, ...extras].sort())
  for (const name of example)
    expect(site.read(name)).toBe(readFileSync(`examples/blog/${name}`, 'utf8'))

  const [, repository] = /github\.com\/(.+)\.git/.exec(
    JSON.parse(readFileSync('package.json', 'utf8')).repository.url,
  )
  const { uses, permissions } = load(site.read('.github/workflows/pages.yml')).jobs.pages
  expect(uses).toBe(`${repository}/.github/workflows/pages.yml@v1`)
  expect(permissions).toEqual({ contents: 'read', pages: 'write', 'id-token': 'write' })
  expect(JSON.parse(site.read('package.json')).name).toBe('jo-s-site')
  // npm 12 and Yarn 4.18 refuse a dependency from git.
  expect(site.read('package.json')).not.toMatch(/dependencies/i)
})

test('init overwrites nothing, and adds nothing that would clash with what is there', async () => {
  const mine = {
    'package.json': '{}',
    'make.js': 'export default {}',
    'pages/index.md': '# Mine',
    'pages/about/index.md': '# Me',
    'styles/site.css': 'a{color:red}',
  }
  const site = await project(mine)
  symlinkSync('elsewhere', site.path('.gitignore'))
  const { code, stdout } = await site.run(['init'])
  expect(code).toBe(0)
  for (const [name, content] of Object.entries(mine)) {
    expect(site.read(name)).toBe(content)
    // The sample that this page would have displaced is not offered beside a person's documents.
    if (name !== 'pages/about/index.md') expect(stdout).toContain(`kept  ${name}\n`)
  }
  expect(['elsewhere', 'make.ts', 'pages/index.tsx', 'pages/about.md'].filter(site.exists)).toEqual(
    [],
  )
  await site.build()
  expect(site.read('_site/index.html')).toContain('Mine')
  expect((await site.run(['init'])).stdout).toContain('Wrote 0 files.')
})

test('a file where a folder must go stops init before it writes anything', async () => {
  const site = await project({ styles: '' })
  const { code, stderr } = await site.run(['init'])
  expect(code).toBe(1)
  expect(stderr).toContain('styles is a file')
  expect(listFiles(site.root)).toEqual(['styles'])
})

test('the new site copes with any tag, with sparse posts, and with no posts', async () => {
  const site = await project()
  await site.run(['init'])
  const strictly = ['--check-links', 'error', '--base-url', 'https://name.github.io/repo/']
  await site.write('pages/posts/bare.md', 'No front matter.')
  await site.write('pages/posts/one.md', '---\ntags: css\n---')
  await site.write(
    'pages/posts/odd.md',
    "---\ntags: [C, C#, C++, CSS, a/b, '..', 日本語, 2026, index]\n---",
  )
  expect((await site.build(strictly)).stderr).toBe('')
  expect(site.read('_site/tags/css/index.html').match(/<h2>/g)).toHaveLength(2)
  for (const name of listFiles(site.path('pages/posts')))
    if (name.endsWith('.md')) site.remove(`pages/posts/${name}`)
  await site.build(strictly)
  expect(site.outputs().filter((name) => name.startsWith('tags/'))).toEqual(['tags/index.html'])
})

test.each([
  ['pages/me.md', '---\npermalink: /about/\n---'],
  ['pages/About.md', ''],
  ['pages/_layout.jsx', 'export default ({ children }) => <main>{children}</main>'],
  ['public/404.html', ''],
  ['public/sitemap.xml', '<urlset/>'],
])('the new site builds beside %s', async (name, content) => {
  const site = await project({ [name]: content })
  await site.run(['init'])
  expect(await site.tryBuild(['--base-url', 'https://name.github.io/'])).toMatchObject({ code: 0 })
})

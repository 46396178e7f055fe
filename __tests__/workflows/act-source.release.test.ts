import { readFileSync } from 'node:fs'
import { blocksOf } from '../docs/examples.ts'
import { jpeg } from '../images/pictures.ts'
import { describeUnderAct, repositoryWith, starter } from '../rig/act.ts'
import { git } from '../rig/git.ts'
import { makeScript } from '../rig/project.ts'

jest.setTimeout(240_000)

describeUnderAct('pages.yml', () => {
  test('as the README calls it, deploys a repository that holds Markdown and an unrelated lock file', async () => {
    const [workflow] = blocksOf(readFileSync('README.md', 'utf8'))
    const site = await repositoryWith(workflow.code, {
      'README.md': '# Acme\n\n[Guide](docs/guide.md)',
      'docs/guide.md': '# Guide',
      'package.json': '{ "dependencies": { "unrelated": "1" } }',
      'package-lock.json': '{}',
    })
    const { log } = await site.succeed('push', { fetches: true })
    expect(log).toContain('Found README.md')
    expect(log).not.toMatch(/::warning|Install packages/)
    const deployed = site.deployed()
    expect(deployed['index.html']).toContain('href="/site/docs/guide/"')
    expect(deployed['docs/guide/index.html']).toMatch(
      /octo\/site\/edit\/main\/docs\/guide.md.*Last updated/,
    )
    expect(Object.keys(deployed)).toContain('search-index/index.json')
  })

  test('deploys a repository that is not on GitHub yet', async () => {
    const site = await repositoryWith(starter('pages.yml'), { 'README.md': '# Acme' })
    git(site, 'remote', 'remove', 'origin')
    const { log } = await site.succeed()
    expect(log).not.toContain('::warning')
    expect(site.deployed()['sitemap.xml']).toContain('<loc>https://you.github.io/p-')
  })

  test('encodes no picture on a second run', async () => {
    const site = await repositoryWith(starter('pages.yml'), {
      'make.ts': makeScript({ site: { images: true } }),
      'pages/index.md': '![](a.jpg)',
      'pages/a.jpg': await jpeg(),
    })
    expect((await site.succeed()).outputs.build).toMatchObject({ built: '4', restored: '0' })
    await site.write('pages/index.md', 'Edited ![](a.jpg)')
    expect((await site.succeed()).outputs.build).toMatchObject({ built: '1', restored: '3' })
    expect(Object.keys(site.deployed()).filter((name) => name.endsWith('.webp'))).toHaveLength(3)
  })
})

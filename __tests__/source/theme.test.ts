import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describeInChromium } from '../rig/chromium.ts'
import { makeScript, project } from '../rig/project.ts'
import { BASE_URL, serveBuilt } from '../rig/static-server.ts'
import { built, sidebarOf } from './helpers.ts'

const FEATURES = `# Features

> [!WARNING]
> Careful, with [a link](../README.md).

## Code

\`\`\`js title="a.js" {1}
const wide = '${'wide '.repeat(60)}' // A comment
\`\`\`

\`\`\`mermaid
flowchart LR
  A --> B
\`\`\`

## Table

| A | B |
| - | - |
| $x^2$ | :tada: |

- [x] Done

=== "One"

    First

=== "Two"

    Second

??? tip "Folded"

    Inside[^1]

[^1]: A note.
`
const FILES = {
  'README.md': '# Acme\n\nA tool.',
  'docs/features.md': FEATURES,
  'docs/api/calls.md':
    '# Calls\n\n## Reading\n\nUse `readFileSync` or `parse_config`.\n\n## Unsafe `<img src=x>`\n\n`<img src=x onerror=alert(1)>` zebra',
  'docs/japanese.md': '---\nlang: ja\n---\n# 日本語\n\n東京都の天気を調べます。',
  'docs/arabic.md': '---\nlang: ar\n---\n# مرحبا\n\nنص عربي',
  'docs/posts/2026-05-01-hello.md': '---\ntags: [news]\n---\nHello',
}
const PHONE = { viewport: { width: 375, height: 700 } }

describeInChromium('the docs theme', (open) => {
  let site, server
  beforeAll(async () => {
    site = await project(FILES)
    await site.build([...BASE_URL, '--check-links', 'error'])
    server = await serveBuilt(site)
  })

  test.each([
    ['light', { viewport: { width: 1400, height: 900 } }],
    ['dark', PHONE],
  ])('has no violation, no overflow and no other host: %s', async (colorScheme, options) => {
    const page = await open(undefined, { ...options, colorScheme })
    const hosts = new Set()
    page.on('request', (request) => hosts.add(new URL(request.url()).hostname))
    for (const path of [
      '',
      'docs/features/',
      'docs/arabic/',
      'docs/posts/2026-05-01-hello/',
      'tags/news/',
      '404.html',
    ]) {
      await page.goto(server.url + path)
      if (path === 'docs/features/')
        expect(await page.locator('.markdown-diagram svg .node').last().textContent()).toBe('B')
      await page.evaluate(require('axe-core').source)
      const violations = await page.evaluate(async () =>
        (await axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
      )
      expect([path, violations]).toEqual([path, []])
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(
        true,
      )
    }
    expect([...hosts]).toEqual(['127.0.0.1'])
  })

  test('the menu works on a phone with no JavaScript', async () => {
    const page = await open(server.url, { ...PHONE, javaScriptEnabled: false })
    const link = page.getByRole('link', { name: 'Features' })
    expect(await link.isVisible()).toBe(false)
    expect(await page.locator('.site-search').isVisible()).toBe(false)
    await page.getByRole('button', { name: 'Menu' }).click()
    await link.click()
    expect(await page.title()).toBe('Features · Acme')
  })

  test('code is copied, and the chosen scheme lasts', async () => {
    const page = await open(`${server.url}docs/features/`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    await page.getByRole('button', { name: 'Copy' }).click()
    await page.getByText('Copied').waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^const wide.*comment$/,
    )
    await page.getByRole('button', { name: 'Light or dark' }).click()
    await page.reload()
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(22, 24, 29)',
    )
  })

  test.each([
    ['featu', 'docs/features/'],
    ['readFile', 'docs/api/calls/#reading'],
    ['parse_conf', 'docs/api/calls/#reading'],
    ['天気', 'docs/japanese/'],
  ])('a search for %s leads by keyboard to %s', async (query, path) => {
    const page = await open(`${server.url}docs/arabic/`)
    await page.keyboard.press('/')
    await page.keyboard.type(query)
    await page.locator('.site-search-result mark').first().waitFor()
    await page.keyboard.press('Enter')
    await page.waitForURL(server.url + path)
  })

  test('results and queries stay text', async () => {
    const page = await open(server.url)
    await page.getByRole('combobox').fill('<img onerror zebra')
    expect(await page.locator('.site-search-excerpt').textContent()).toContain(
      '<img src=x onerror=alert(1)> zebra',
    )
    expect(await page.locator('.site-search img').count()).toBe(0)
    await page.evaluate(require('axe-core').source)
    expect(await page.evaluate(async () => (await axe.run()).violations)).toEqual([])
    await page.getByRole('combobox').fill('nothinglikeit')
    await page.getByText('Nothing found.').waitFor()
  })

  test('its styles and scripts, with those of search, are under 20 kB', () => {
    const own = site.outputs().filter((name) => /^assets\/tsx-pages-(theme|search)/.test(name))
    expect(own).toHaveLength(4)
    const sizes = own.map((name) => gzipSync(readFileSync(site.path(`_site/${name}`))).length)
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(20_000)
  })
})

test('a page of a large site carries only its own part of the tree', async () => {
  const files = { 'docs/index.md': '# Home', 'docs/0/index.md': '# Zero' }
  for (let n = 0; n < 600; n++) files[`docs/${n % 6}/${n}.md`] = `# Page ${n}`
  const { site } = await built(files)
  const rows = sidebarOf(site, '0/300/index.html')
  expect(rows).toEqual(expect.arrayContaining(['Page 294 /0/294/', 'More (100) /0/', '5 /5/']))
  expect(rows.length).toBeLessThan(30)
  expect(site.read('_site/0/index.html')).toContain('href="/0/594/"')
})

test('any project can use the theme, and Search in a layout of its own', async () => {
  const { site } = await built({
    'make.ts': makeScript({
      site: {
        search: true,
        docs: { title: 'Mine', css: 'my.css', logo: 'logo.svg', editUrl: 'https://edit.test/' },
      },
    }),
    'my.css': 'a { color: red }',
    'logo.svg': '<svg/>',
    'pages/_layout.tsx': "export { default } from 'tsx-pages/docs'",
    'pages/index.md': '# Home',
    'pages/a.md': '# A',
    'pages/own.tsx':
      "import { Search } from 'tsx-pages/docs'\nexport default () => <html><head /><body><Search /></body></html>",
  })
  expect(sidebarOf(site)).toEqual(['Home /', 'A /a/'])
  expect(site.read('_site/a/index.html')).toMatch(
    /theme\.css.*\/assets\/my-\w+\.css.*href="https:\/\/edit.test\/pages\/a.md"/s,
  )
  expect(site.read('_site/own/index.html')).toMatch(/search\.js.*role="combobox"/)
  expect(site.read('_site/own/index.html')).not.toContain('theme.css')
})

// The site that init writes, as validators and a browser see it.
import { HtmlValidate } from 'html-validate'
import { SaxesParser } from 'saxes'
import { describeInChromium } from '../rig/chromium.ts'
import { project } from '../rig/project.ts'
import { serve } from './serving.ts'

const BASE_URL = 'https://name.github.io/repo/'

async function newSite() {
  const site = await project()
  await site.run(['init'])
  return site
}

/** The text of each element at `path`. Throws unless the XML is well-formed. */
function textsAt(xml, path) {
  const parser = new SaxesParser({ xmlns: true })
  const [open, texts] = [[], []]
  parser.on('opentag', ({ name }) => open.push(name))
  parser.on('closetag', () => open.pop())
  parser.on('text', (text) => open.join('/') === path && texts.push(text))
  parser.write(xml).close()
  return texts
}

describe('the built site', () => {
  let site, result, pages
  beforeAll(async () => {
    site = await newSite()
    result = await site.build(['--base-url', BASE_URL, '--check-links', 'error'])
    pages = site.outputs().filter((name) => name.endsWith('.html'))
  })

  test('has no warning, and a second build does nothing', async () => {
    expect(result.stderr).toBe('')
    expect(await site.build(['--base-url', BASE_URL, '--verify'])).toMatchObject({
      built: [],
      restored: [],
      stderr: '',
    })
  })

  test('passes html-validate', async () => {
    // Highlighted code carries its colours inline. Every other recommendation applies as it is.
    const rules = { 'no-inline-style': ['error', { allowedProperties: ['color'] }] }
    const validator = new HtmlValidate({ extends: ['html-validate:recommended'], rules })
    expect(pages).toContain('posts/markdown/index.html')
    const findings = []
    for (const name of pages) {
      const { results } = await validator.validateString(site.read(`_site/${name}`))
      for (const { ruleId, message } of results[0]?.messages ?? [])
        findings.push(`${name}: ${ruleId}: ${message}`)
    }
    expect([...new Set(findings)]).toEqual([])
  })

  test('has a feed of its posts, newest first, and a sitemap of its pages', () => {
    const posts = ['start-here', 'pages-are-functions', 'markdown'].map(
      (name) => `${BASE_URL}posts/${name}/`,
    )
    expect(textsAt(site.read('_site/feed.xml'), 'feed/entry/id')).toEqual(posts)
    const urls = pages
      .filter((name) => name !== '404.html')
      .map((name) => BASE_URL + name.replace('index.html', ''))
    expect(textsAt(site.read('_site/sitemap.xml'), 'urlset/url/loc').sort()).toEqual(urls.sort())
  })

  test('renders only that post again when the text of one changes', async () => {
    await site.write(
      'pages/posts/markdown.md',
      `${site.read('pages/posts/markdown.md')}\nOne more line.\n`,
    )
    expect((await site.build(['--base-url', BASE_URL])).built).toEqual([
      '_site/posts/markdown/index.html',
    ])
  })
})

describeInChromium('the site served under /repo/', (open) => {
  async function served() {
    const site = await newSite()
    return { site, ...(await serve(site, ['--base-url', BASE_URL])) }
  }

  test('has no failed request, console error or sideways scroll on any page', async () => {
    const { site, url } = await served()
    const faults = []
    const pages = site.outputs().filter((name) => name.endsWith('.html'))
    expect(pages.length).toBeGreaterThan(8)
    const page = await open(undefined, { viewport: { width: 320, height: 640 } })
    page.on('console', (message) => faults.push(message.text()))
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('requestfailed', (request) =>
      faults.push(`${request.url()} ${request.failure().errorText}`),
    )
    page.on(
      'response',
      (response) => response.ok() || faults.push(`${response.status()} ${response.url()}`),
    )
    for (const name of pages) {
      // The icon is fetched after the load event, and leaving then would abort it.
      await page.goto(url + name.replace('index.html', ''), { waitUntil: 'networkidle' })
      if (await page.evaluate('document.documentElement.scrollWidth > 320'))
        faults.push(`${name} is too wide`)
    }
    expect(faults).toEqual([])
  })

  test('reloads after an edit, shows a failed build as text, and recovers', async () => {
    const { site, url } = await served()
    const page = await open(`${url}about/`)
    await site.write('pages/about.md', '# Edited')
    await page.getByRole('heading', { name: 'Edited' }).waitFor()

    const layout = site.read('pages/_layout.tsx')
    await site.write(
      'pages/_layout.tsx',
      "export default () => { throw new Error('<img src=x> & <b>bold</b>') }",
    )
    const overlay = page.getByRole('dialog', { name: 'The build failed' })
    await overlay.getByText(/pages\/_layout\.tsx:1: .*<img src=x> & <b>bold<\/b>/).waitFor()
    expect(await overlay.locator('img, b').count()).toBe(0)
    await page.reload()
    await overlay.waitFor()

    await site.write('pages/_layout.tsx', layout.replace('class="prose"', 'class="mended"'))
    await page.locator('.mended').waitFor()
    expect(await overlay.count()).toBe(0)
  })

  test("follows the system's dark mode, and remembers a choice", async () => {
    const page = await open((await served()).url, { colorScheme: 'dark' })
    const isDark = async () =>
      /\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor'))[0] < 128
    expect(await isDark()).toBe(true)
    await page.getByRole('button').click()
    expect(await isDark()).toBe(false)
    await page.reload()
    expect(await isDark()).toBe(false)
  })
})

import { describeInChromium } from '../rig/chromium.ts'
import { makeScript, project } from '../rig/project.ts'
import { BASE_URL, serveBuilt } from '../rig/static-server.ts'

const PAGE = `> [!TIP]
> $\\mathbb{R}^2$ :tada:

\`\`\`mermaid
flowchart LR
  Start --> End
\`\`\`

=== "One"

    First panel

=== "Two"

    Second panel
`

describeInChromium("Markdown's features in the plain document", (open) => {
  let server
  beforeAll(async () => {
    const site = await project({
      'make.ts': makeScript({ site: { markdown: { extras: true } } }),
      'pages/index.md': PAGE,
    })
    await site.build(BASE_URL)
    server = await serveBuilt(site)
  })

  test('a diagram is drawn in light and in dark, and no other host is asked', async () => {
    const page = await open(undefined, { colorScheme: 'light' })
    const hosts = new Set()
    page.on('request', (request) => hosts.add(new URL(request.url()).hostname))
    await page.goto(server.url)
    const box = '.markdown-diagram svg .node rect'
    const light = await page
      .locator(box)
      .first()
      .evaluate((rect) => getComputedStyle(rect).fill)
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.waitForFunction(
      ([selector, old]) =>
        ![old, ''].includes(getComputedStyle(document.querySelector(selector)).fill),
      [box, light],
    )
    expect([...hosts]).toEqual(['127.0.0.1'])
    expect(
      server.requests.filter(({ name, size }) => !size && !name.endsWith('favicon.ico')),
    ).toEqual([])
  })

  test("without JavaScript, tabs work by keyboard and a diagram's source shows", async () => {
    const page = await open(server.url, { javaScriptEnabled: false })
    const shown = () =>
      Promise.all(['First panel', 'Second panel'].map((text) => page.getByText(text).isVisible()))
    expect(await page.getByText('Start --> End').isVisible()).toBe(true)
    expect(await shown()).toEqual([true, false])
    await page.getByText('Two').press('Enter')
    expect(await shown()).toEqual([false, true])
  })
})

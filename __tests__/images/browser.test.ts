import { serve } from '../cli/serving.ts'
import { describeInChromium } from '../rig/chromium.ts'
import { makeScript, project } from '../rig/project.ts'
import { BASE_URL, serveBuilt } from '../rig/static-server.ts'
import { encoded, imagesIn, jpeg, variantsOf } from './pictures.ts'

const script = makeScript({ site: { images: true } })

describeInChromium('a resized picture', (open) => {
  test('is fetched small by a phone, and moves nothing when it arrives', async () => {
    const site = await project({
      'make.ts': script,
      'pages/index.md': '![A](a.jpg)\n\n## Below',
      'pages/a.jpg': await jpeg(3000, 2000),
    })
    await site.build(BASE_URL)
    let release
    const held = new Promise((resolve) => (release = resolve))
    const { url, requests } = await serveBuilt(site, {
      delayOf: (name) => name.endsWith('.webp') && held,
    })
    const page = await open(undefined, { viewport: { width: 390, height: 800 }, isMobile: true })
    await page.goto(url, { waitUntil: 'domcontentloaded' })
    const before = await page.locator('h2').boundingBox()
    release()
    await page.waitForFunction(() => document.images[0].naturalWidth > 0)
    // A variant's height is rounded, which may come to a small part of one pixel.
    expect((await page.locator('h2').boundingBox()).y).toBeCloseTo(before.y, 0)
    expect((await page.locator('img').boundingBox()).width).toBeLessThan(390)
    expect(requests.map(({ name }) => name).filter((name) => name.endsWith('.webp'))).toEqual([
      expect.stringMatching(/-480.webp$/),
    ])
  })
})

test('serve encodes a picture when it is asked for, and no other', async () => {
  const site = await project({
    'make.ts': script,
    'pages/index.md': '![](a.jpg)',
    'pages/other.md': '![](b.jpg)',
    'pages/a.jpg': await jpeg(),
    'pages/b.jpg': await jpeg(900, 900),
  })
  const server = await serve(site)
  const [{ src }] = imagesIn(await (await fetch(server.url)).text())
  expect(variantsOf(site)).toEqual([])
  const response = await fetch(new URL(src, server.url))
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'image/webp'])
  expect(variantsOf(site)).toEqual([src.slice(1)])
  expect((await fetch(new URL('/assets/images/none.webp', server.url))).status).toBe(404)

  await server.stop()
  expect(encoded(await site.build())).toHaveLength(4)
  expect(variantsOf(site)).toHaveLength(5)
})

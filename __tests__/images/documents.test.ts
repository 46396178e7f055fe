import sharp from 'sharp'
import { makeScript, project } from '../rig/project.ts'
import { encoded, flat, imagesIn, jpeg, opened, variantsOf } from './pictures.ts'

const withImages = (files, images = true) =>
  project({ 'make.ts': makeScript({ site: { images, markdown: { mdx: true } } }), ...files })
const shown = (site, page = 'index.html') => imagesIn(site.read(`_site/${page}`))

test('a picture gets three widths, its size, and lazy loading after the first', async () => {
  const site = await withImages({
    'pages/index.md':
      '![A & B](a.jpg)\n\n<img src="a.jpg" width="300">\n\n![](small.png) ![](https://x.test/a.png)',
    'pages/b.mdx': '<img src="a.jpg" height="100" loading="eager" />',
    'pages/a.jpg': await jpeg(),
    'pages/small.png': await flat(100, 50).png().toBuffer(),
  })
  expect((await site.build()).stderr).toBe('')
  const [first, sized, small, remote] = shown(site)
  expect(first).toMatchObject({ alt: 'A &amp; B', width: '1600', height: '800' })
  expect(first.srcset).toMatch(/^\S+-480.webp 480w, \S+-960.webp 960w, \S+-1600.webp 1600w$/)
  expect(first.loading).toBeUndefined()
  expect(sized).toMatchObject({
    width: '300',
    height: '150',
    loading: 'lazy',
    sizes: '(max-width: 300px) 100vw, 300px',
  })
  expect(shown(site, 'b/index.html')[0]).toMatchObject({
    width: '200',
    height: '100',
    loading: 'eager',
  })
  expect(await opened(site, small.src).metadata()).toMatchObject({ format: 'webp', width: 100 })
  expect(small.srcset).toBeUndefined()
  expect(remote).toEqual({ src: 'https://x.test/a.png', alt: '' })
  expect(site.outputs().filter((name) => !name.endsWith('.webp'))).toEqual([
    'b/index.html',
    'index.html',
  ])
})

test('an original is published only if a page links to it, or it is in public/', async () => {
  const picture = await jpeg(50, 50)
  const site = await withImages({
    'pages/index.md': '[![](linked.jpg)](linked.jpg) ![](/kept.jpg) ![](shown.jpg)',
    'pages/style.css': 'body { background: url(back.jpg) }',
    ...Object.fromEntries(
      ['pages/linked', 'pages/shown', 'pages/unused', 'pages/back', 'public/kept'].map((name) => [
        `${name}.jpg`,
        picture,
      ]),
    ),
  })
  await site.build()
  expect(site.outputs().filter((name) => name.endsWith('.jpg'))).toEqual([
    'back.jpg',
    'kept.jpg',
    'linked.jpg',
  ])
  expect(variantsOf(site)).toHaveLength(1)
  await site.write('pages/index.md', '![](linked.jpg)')
  expect((await site.build()).removed).toEqual(['_site/linked.jpg'])
})

describe.each(['jpeg', 'png', 'webp', 'avif'])('in a %s file', (format) => {
  test('all eight orientations come out upright', async () => {
    // Upright, it is 64 by 32 with a red corner at the top left.
    const corner = { input: await flat(32, 16, '#f00').png().toBuffer(), left: 0, top: 0 }
    const upright = await flat(64, 32, '#00f').composite([corner]).removeAlpha().png().toBuffer()
    const files = {}
    for (let orientation = 1; orientation <= 8; orientation++) {
      // Each orientation undoes itself, but for 6 and 8, which undo each other.
      const inverse = { 6: 8, 8: 6 }[orientation] ?? orientation
      const tagged = await sharp(upright).withMetadata({ orientation: inverse }).png().toBuffer()
      const stored = await sharp(tagged).autoOrient().png().toBuffer()
      files[`pages/${orientation}.${format}`] = await sharp(stored)
        .withMetadata({ orientation })
        .toFormat(format)
        .toBuffer()
    }
    const text = Object.keys(files).map((path) => `![](${path.slice('pages/'.length)})`)
    const site = await withImages({ 'pages/index.md': text.join('\n'), ...files })
    await site.build()
    expect(shown(site)).toHaveLength(8)
    for (const { src, width, height } of shown(site)) {
      expect([width, height]).toEqual(['64', '32'])
      const { data, info } = await opened(site, src).raw().toBuffer({ resolveWithObject: true })
      const isRed = (x, y) => data[(y * info.width + x) * info.channels] > 128
      expect([info.width, isRed(8, 8), isRed(56, 8), isRed(8, 24), isRed(56, 24)]).toEqual([
        64,
        true,
        false,
        false,
        false,
      ])
    }
  })
})

test('metadata goes, colours become sRGB, transparency stays, and a screenshot loses nothing', async () => {
  const text =
    '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="80"><path d="M0 0h300v80H0z" fill="#fff"/><path d="M5 5h200M5 8h9v60" stroke="#f00" fill="none"/></svg>'
  const screenshot = await sharp(Buffer.from(text)).removeAlpha().png().toBuffer()
  const site = await withImages({
    'pages/index.md': '![](phone.jpg) ![](clear.png) ![](screen.png)',
    'pages/phone.jpg': await flat(40, 40, '#f00')
      .withIccProfile('p3')
      .withExif({ IFD3: { GPSLatitudeRef: 'N' } })
      .jpeg()
      .toBuffer(),
    'pages/clear.png': await flat(40, 40, '#0f08', 4).png().toBuffer(),
    'pages/screen.png': screenshot,
  })
  await site.build()
  const [phone, clear, screen] = shown(site).map(({ src }) => opened(site, src))
  const { exif, icc, xmp } = await phone.metadata()
  expect([exif, icc, xmp]).toEqual([undefined, undefined, undefined])
  // Read as sRGB with no conversion, this red would be 234, 51, 35.
  const [red, green] = await phone.raw().toBuffer()
  expect([red > 245, green < 15]).toEqual([true, true])
  expect((await clear.raw().toBuffer())[3]).toBe(0x88)
  expect((await screen.raw().toBuffer()).equals(await sharp(screenshot).raw().toBuffer())).toBe(
    true,
  )
})

test('SVG and animations are copied, with their size', async () => {
  const frames = await Promise.all(
    ['#f00', '#00f'].map((color) => flat(20, 10, color).png().toBuffer()),
  )
  const animation = () => sharp(frames, { join: { animated: true } })
  const site = await withImages({
    'pages/index.md': '![](a.svg) ![](a.gif) ![](a.webp)',
    'pages/a.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"/>',
    'pages/a.gif': await animation().gif().toBuffer(),
    'pages/a.webp': await animation().webp().toBuffer(),
  })
  await site.build()
  expect(shown(site).map(({ src, width, height }) => `${src} ${width} ${height}`)).toEqual([
    '/a.svg 20 10',
    '/a.gif 20 10',
    '/a.webp 20 10',
  ])
  expect(site.outputs()).toEqual(['a.gif', 'a.svg', 'a.webp', 'index.html'])
})

test('only new bytes or new widths are encoded, and a variant that nothing shows is removed', async () => {
  const pages = Object.fromEntries([1, 2, 3].map((n) => [`pages/${n}.md`, '![](a.jpg)']))
  let site = await withImages(
    { ...pages, 'pages/a.jpg': await jpeg(600, 300) },
    { widths: [100, 200] },
  )
  expect(encoded(await site.build())).toHaveLength(2)
  const variants = variantsOf(site)

  site = await site.freshCheckout(['_site', 'pages/a.jpg', 'pages/2.md', 'pages/3.md'])
  await site.write('pages/moved/b.jpg', await jpeg(600, 300))
  await site.write('pages/1.md', 'Edited ![](moved/b.jpg)')
  expect(encoded(await site.build(['--base-url', 'https://x.test/repo/', '--verify']))).toEqual([])
  expect(variantsOf(site)).toEqual(variants)

  await site.write('make.ts', makeScript({ site: { images: { widths: [200, 300] } } }))
  expect(encoded(await site.build())).toEqual([expect.stringMatching(/-300.webp$/)])
  await site.write('pages/moved/b.jpg', await jpeg(600, 300, '#900'))
  expect(encoded(await site.build())).toHaveLength(2)
  expect(variantsOf(site)).toHaveLength(2)

  await site.write('pages/1.md', 'None')
  await site.build()
  expect(variantsOf(site)).toEqual([])
  // It has left the cache too.
  await site.write('pages/1.md', '![](moved/b.jpg)')
  expect(encoded(await site.build())).toHaveLength(2)
})

test('shards share the encoding, and the build that joins them does none', async () => {
  const files = {}
  for (const n of [1, 2, 3, 4, 5, 6]) {
    files[`pages/${n}.md`] = `![](${n}.jpg)`
    files[`pages/${n}.jpg`] = await jpeg(20 + n, 20)
  }
  const site = await withImages(files)
  const counts = []
  for (const shard of ['1/2', '2/2'])
    counts.push(encoded(await site.build(['--shard', shard])).length)
  expect(counts[0] + counts[1]).toBe(6)
  expect(counts).not.toContain(0)
  const joining = await site.freshCheckout()
  expect(encoded(await joining.build())).toEqual([])
  expect(variantsOf(joining)).toHaveLength(6)
})

describe('a bad picture is an error that names it and the page', () => {
  const noise = () =>
    sharp({ create: { width: 300, height: 300, channels: 3, noise: { type: 'gaussian' } } })
  const cut = (bytes) => bytes.subarray(0, bytes.length >> 1)
  const huge = async () => {
    const bytes = await flat(1, 1).png().toBuffer()
    bytes.writeUInt32BE(20_000, 16)
    bytes.writeUInt32BE(20_000, 20)
    return bytes
  }
  test.each([
    ['a.jpg', async () => cut(await noise().jpeg().toBuffer()), 'cut short'],
    ['a.png', async () => cut(await noise().png().toBuffer()), 'cut short'],
    ['a.webp', async () => cut(await noise().webp().toBuffer()), 'cut short'],
    ['a.jpg', () => flat(5, 5).png().toBuffer(), 'is a PNG picture, though its name says JPEG'],
    ['a.png', () => '', 'is empty'],
    [
      'a.png',
      () => 'version https://git-lfs.github.com/spec/v1\noid sha256:0\n',
      'Git LFS pointer',
    ],
    ['a.png', huge, 'over the limit of 150 megapixels'],
    [
      'a.heic',
      () => Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1'),
      'Export it as JPEG',
    ],
  ])('%s, %#', async (name, bytes, cause) => {
    const site = await withImages({
      'pages/index.md': `# A\n\n![](${name})`,
      [`pages/${name}`]: await bytes(),
    })
    const { code, stderr } = await site.tryBuild()
    expect(code).toBe(1)
    for (const part of [`pages/${name}`, 'pages/index.md', cause]) expect(stderr).toContain(part)
  })
})

describe('image()', () => {
  const layout = (body) =>
    `import { image } from 'tsx-pages'\nexport default async ({ data, entry }) => <html><body>${body}</body></html>`
  const post = '---\ncover: a.jpg\n---\nText'

  test('works without the option, and follows the picture', async () => {
    const site = await project({
      'pages/_layout.tsx': layout(
        "<img {...await image(data.cover, { from: entry.source, widths: [50, 80], sizes: '9em', format: 'png' })} />",
      ),
      'pages/index.md': post,
      'pages/a.jpg': await jpeg(100, 50),
    })
    await site.build()
    const [before] = shown(site)
    expect(before).toMatchObject({ sizes: '9em', width: '80', height: '40' })
    expect((await opened(site, before.src).metadata()).format).toBe('png')
    await site.write('pages/a.jpg', await jpeg(100, 100))
    await site.build()
    expect(shown(site)[0].height).toBe('80')
    site.remove('pages/a.jpg')
    expect((await site.tryBuild()).stderr).toContain(
      'pages/index.md:2: There is no picture at pages/a.jpg.',
    )
  })

  test('is named by the warning about a cover that a layout uses as a URL', async () => {
    const site = await project({
      'pages/_layout.tsx': layout('<img src={data.cover} />'),
      'pages/post.md': post,
      'pages/a.jpg': await jpeg(10, 10),
    })
    const { stderr } = await site.build()
    expect(stderr).toContain('image(path, { from: entry.source })')
    expect(stderr).not.toContain('no published file')
  })
})

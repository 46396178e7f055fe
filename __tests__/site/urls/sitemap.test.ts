import { SaxesParser } from 'saxes'
import { sitemapFiles } from '../../../src/plugins/sitemap.ts'

const BASE = 'https://o.test/repo/'

function read({ text }) {
  const found = { loc: [], lastmod: [] }
  const parser = new SaxesParser({ xmlns: true })
  let open
  parser.on('opentag', ({ name, uri }) => {
    found.root ??= `${uri} ${name}`
    open = name
  })
  parser.on('text', (value) => value.trim() && found[open].push(value))
  parser.write(text).close()
  return found
}

test('lists whole addresses in order, with their dates', () => {
  const pages = [
    { url: '/r&d/', date: new Date('2026-03-01T10:30:00.5Z') },
    { url: '/' },
    { url: '/a/', date: new Date('2026-03-01') },
  ]
  const files = sitemapFiles(pages, BASE)
  expect(files.map(({ path }) => path)).toEqual(['sitemap.xml'])
  expect(read(files[0])).toEqual({
    root: 'http://www.sitemaps.org/schemas/sitemap/0.9 urlset',
    loc: [BASE, `${BASE}a/`, `${BASE}r&d/`],
    lastmod: ['2026-03-01', '2026-03-01T10:30:00Z'],
  })
})

test('is split after 50,000 URLs', () => {
  const pages = Array.from({ length: 50_001 }, (_, n) => ({ url: `/${n}/` }))
  expect(sitemapFiles(pages.slice(1), BASE)).toHaveLength(1)
  const [index, ...parts] = sitemapFiles(pages, BASE)
  expect(index.path).toBe('sitemap.xml')
  expect(read(index)).toMatchObject({
    root: expect.stringMatching(/ sitemapindex$/),
    loc: parts.map(({ path }) => BASE + path),
  })
  expect(parts.map((part) => read(part).loc.length)).toEqual([50_000, 1])
})

import fc from 'fast-check'
import { posix } from 'node:path'
import { UserError } from '../../../src/support/problem.ts'
import { pathsNamedBy, urlAmong } from '../../../src/plugins/links/relative.ts'
import { fillParams, MODULE, routeOfModule } from '../../../src/plugins/tsx/names.ts'
import { usualOutput } from '../../../src/plugins/usual-output.ts'
import { permalinkOutput, urlOf } from '../../../src/site/discover/addresses.ts'
import { OutputClaims } from '../../../src/site/discover/claims.ts'

/** All that a source's path says about its output. */
function routeOf(path) {
  const usual = usualOutput(path)
  if (!usual) return undefined
  if (path.startsWith('pages/') && MODULE.test(path)) {
    return { kind: 'module', ...routeOfModule(path.slice('pages/'.length)) }
  }
  const kind = usual.isDocument ? 'markdown' : 'copy'
  return { kind, output: usual.output, docType: 'html', xmlDeclaration: false, params: [] }
}

test.each([
  ['index.tsx', 'module', 'index.html'],
  ['about.jsx', 'module', 'about/index.html'],
  ['404.tsx', 'module', '404.html'],
  ['v1.2.tsx', 'module', 'v1.2/index.html'],
  ['feed.xml.tsx', 'module', 'feed.xml', 'xml'],
  ['a.rss.tsx', 'module', 'a.rss', 'xml'],
  ['a.atom.tsx', 'module', 'a.atom', 'xml'],
  ['logo.svg.tsx', 'module', 'logo.svg', 'xhtml'],
  ['a.xhtml.tsx', 'module', 'a.xhtml', 'xhtml'],
  ['a.html.tsx', 'module', 'a.html'],
  ['robots.txt.ts', 'module', 'robots.txt'],
  ['data.json.tsx', 'module', 'data.json'],
  ['card.png.ts', 'module', 'card.png'],
  ['blog/v1.2.md', 'markdown', 'blog/v1.2/index.html'],
  ['blog/index.markdown', 'markdown', 'blog/index.html'],
  ['blog/reindex.md', 'markdown', 'blog/reindex/index.html'],
  ['404.md', 'markdown', '404.html'],
  ['errors/404.md', 'markdown', 'errors/404/index.html'],
  ['My Cafe\u0301.MD', 'markdown', 'My Café/index.html'],
  ['[a].md', 'markdown', '[a]/index.html'],
  ['blog/a_b.png', 'copy', 'blog/a_b.png'],
  ['a.js', 'copy', 'a.js'],
  ['a.md/CNAME', 'copy', 'a.md/CNAME'],
])('pages/%s is a %s at %s', (name, kind, output, docType = 'html') => {
  expect(routeOf(`pages/${name}`)).toEqual({
    kind,
    output,
    docType,
    xmlDeclaration: docType === 'xml',
    params: [],
  })
})

test.each([
  'helpers.ts',
  'types.d.ts',
  'a.test.ts',
  'json.ts',
  '_layout.tsx',
  '_posts/a.md',
  'a/.b',
  'a/_b/c.png',
])('pages/%s is not published', (name) => expect(routeOf(`pages/${name}`)).toBeUndefined())

test.each(['.well-known/a.txt', '_a.md', 'a.tsx'])('public/%s is copied', (name) => {
  expect(routeOf(`public/${name}`)).toMatchObject({ kind: 'copy', output: name })
})

test.each([
  ['index.html', '/'],
  ['a/index.html', '/a/'],
  ['a/reindex.html', '/a/reindex.html'],
  ['C# 100%?/é/index.html', '/C%23%20100%25%3F/%C3%A9/'],
])('%s is at %s', (output, url) => expect(urlOf(output)).toBe(url))

describe('parameters', () => {
  const fill = (name, params) => fillParams(routeOf(`pages/${name}`), params, `pages/${name}`)

  test.each([
    ['tags/[tag].tsx', { tag: 'CSS', extra: [] }, 'tags/CSS/index.html'],
    ['[lang]/page-[n].tsx', { lang: 'de', n: 0 }, 'de/page-0/index.html'],
    ['[slug].png.ts', { slug: 'a/b' }, 'a/b.png'],
    ['[a]/[b].tsx', { a: '[b]', b: '$& e\u0301' }, '[b]/$& é/index.html'],
  ])('%s with %j', (name, params, output) => expect(fill(name, params)).toBe(output))

  test.each([null, 'css', [], {}, { tag: null }, { tag: NaN }, { tag: {} }, { tag: '' }])(
    '%j is refused',
    (params) => {
      expect(() => fill('[tag].tsx', params)).toThrow(/^routes\(\) gave/)
    },
  )

  test.each(['..', '../a', '/a', 'a/', 'a\\b', 'a\0', '.git', '\ud800', 'é'.repeat(128)])(
    '%j is no path',
    (tag) => {
      expect(() => fill('[tag].tsx', { tag })).toThrow(/^routes\(\) gave the path/)
    },
  )
})

test.each([
  ['/', 'index.html'],
  ['/about/', 'about/index.html'],
  ['about', 'about/index.html'],
  ['/v1.2', 'v1.2/index.html'],
  ['/404.html', '404.html'],
  ['/node.js/', 'node.js/index.html'],
  ['/caf%C3%A9/100%/', 'café/100%/index.html'],
])('the permalink %s is %s', (permalink, output) =>
  expect(permalinkOutput(permalink, 'a.md')).toBe(output),
)

test.each([
  ['/../a', 'the part ".."'],
  ['/%2e%2e/a', 'the part ".."'],
  ['..\\a', 'backslash'],
  ['https://a.test/b', 'whole address'],
  ['/a#b', 'fragment'],
  ['/:year/:title/', 'placeholder'],
  ['/{{ page.fileSlug }}/', 'placeholder'],
])('the permalink %s is refused', (permalink, cause) =>
  expect(() => permalinkOutput(permalink, 'a.md')).toThrow(cause),
)

test('no parameter or permalink leads out of the out folder', () => {
  const part = fc.constantFrom('.', '..', '/', '\\', '%2e', '%2f', '%5c', 'a', '.html', ' ')
  const route = routeOf('pages/[a].tsx')
  const holds = (make) => {
    try {
      const output = make()
      return posix.resolve('/out', output) === `/out/${output}` && !output.includes('\\')
    } catch (error) {
      return error instanceof UserError
    }
  }
  const property = (a) =>
    holds(() => fillParams(route, { a }, '')) && holds(() => permalinkOutput(a, ''))
  fc.assert(fc.property(fc.string({ unit: part }), property), { seed: 1, numRuns: 2000 })
})

test.each([
  ['a/index.html', 'a/index.html', 'one and two both make a/index.html.'],
  [
    'É.png',
    'é.png',
    'one makes the file É.png and two makes the file é.png, which differ only by case.',
  ],
  [
    'x/A/b',
    'x/a/c',
    'one makes the folder x/A and two makes the folder x/a, which differ only by case.',
  ],
  ['a', 'a/b/c', 'one makes the file a and two makes the folder a.'],
  ['a/b/c', 'a', 'one makes the folder a and two makes the file a.'],
  ['a', '.tsx-pages-outputs', "the build's own list"],
])('%s and %s cannot both be outputs', (first, second, message) => {
  const claims = new OutputClaims()
  for (const harmless of ['x/y/1', 'x/y/2', 'x/3']) claims.claim(harmless, 'other')
  claims.claim(first, 'one')
  expect(() => claims.claim(second, 'two')).toThrow(message)
})

describe('a relative URL in pages/docs/a.md', () => {
  const sources = [
    'index.tsx',
    'docs/b.md',
    'docs/c/index.md',
    'docs/my pic.png',
    'docs/e\u0301.md',
  ]
    .map((name) => `pages/${name}`)
    .concat('public/logo.png', 'public/docs/x.pdf')
  const urlOfSource = (source) =>
    sources.includes(source) ? urlOf(routeOf(source).output) : undefined

  test.each([
    ['./b.md#x', '/docs/b/#x'],
    ['b.md?q#x', '/docs/b/?q#x'],
    ['b', '/docs/b/'],
    ['b.html', '/docs/b/'],
    ['c/', '/docs/c/'],
    ['c', '/docs/c/'],
    ['c%5Cindex.md', '/docs/c/'],
    ['..', '/'],
    ['my%20pic.png', '/docs/my%20pic.png'],
    ['%C3%A9.md', '/docs/%C3%A9/'],
    ['../../public/logo.png', '/logo.png'],
    ['x.pdf', '/docs/x.pdf'],
    ['B.md', undefined],
    ['?q', undefined],
    ['%', undefined],
    ['../../../b.md', undefined],
  ])('%s is %s', (url, expected) =>
    expect(urlAmong(pathsNamedBy(url, 'pages/docs'), url, urlOfSource)).toBe(expected),
  )
})

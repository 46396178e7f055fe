import { describeProblem } from '../../../src/support/problem.ts'
import { checkLinks } from '../../../src/plugins/link-check/findings.ts'
import { project } from '../../rig/project.ts'

const page = (name, links = [], more = {}) => ({
  output: `${name}/index.html`,
  source: `pages/${name}.md`,
  isDocument: (more.source ?? '.md').endsWith('.md'),
  links,
  ids: [],
  ...more,
})

async function check(documents, files = {}) {
  const site = await project({ '_site/made/By-rule.pdf': '', ...files })
  const all = [...documents, page('FAQ', [], { ids: ['why-not', 'é'] })]
  const findings = checkLinks({
    root: site.root,
    outDir: site.path('_site'),
    basePath: '/repo',
    baseUrl: 'https://o.test/repo/',
    severity: 'warning',
    outputs: new Set(['index.html', 'b.html', 'my é.png', ...all.map(({ output }) => output)]),
    documents: all,
    relatedSources: () => ['pages/_layout.tsx'],
  })
  return findings.map(describeProblem)
}

test.each([
  ...[
    '/',
    '/FAQ/',
    '/FAQ',
    '/FAQ/index.html',
    '/FAQ//',
    '/b',
    '/b.html?a=/c#d',
    '/my%20%C3%A9.png',
    '/my é.png#a',
  ],
  ...[
    '/FAQ/#why-not',
    '/FAQ?a#%C3%A9',
    '/FAQ/#',
    '#top',
    '#here',
    '#here:~:text=a',
    '#:~:text=a',
    '#/route',
    '?a',
  ],
  ...[
    '../FAQ/#é',
    '..',
    '.',
    '/x/../b',
    '../../repo',
    'https://o.test/repo/FAQ/',
    '/made/By-rule.pdf#page=2',
  ],
])('%s works', async (link) =>
  expect(await check([page('a', [link], { ids: ['here'] })])).toEqual([]),
)

test.each([
  [
    '/faq',
    'no such page or file.\n  Did you mean /FAQ/? GitHub Pages tells upper case from lower.',
  ],
  ['/FAQ.md', /Did you mean \/FAQ\/\?$/],
  ['/FAQ.html', /Did you mean \/FAQ\/\?$/],
  ['/b/', /Did you mean \/b.html\?$/],
  ['/my%20e%CC%81.png', /Did you mean \/my%20%C3%A9.png\?$/],
  ['/made/by-rule.pdf', 'no such page'],
  ['/made/', 'no such page'],
  ['/made', 'no such page'],
  ['/made/By-rule.pdf/a/b', 'no such page'],
  ['/..%2Fpages%2Fa.md', 'no such page'],
  ['/a%00%', 'broken link /a%00%: '],
  ['/repo/FAQ/', 'Leave out /repo'],
  ['b.png', 'no published file is at pages/b.png, and the site has nothing at /a/b.png.'],
  ['faq.md', /Did you mean \/FAQ\/\?$/],
  ['../../other/', 'it leads out of the site, which is at /repo/.'],
  ['https://o.test/repo/gone/', 'no such page'],
  ['/FAQ/#Why_Not', '/FAQ/ has no id "Why_Not".\n  Did you mean #why-not?'],
  ['#why-not', 'the page has no id "why-not".'],
])('%s is broken', async (link, words) => {
  const findings = await check([page('a', [link])], { 'pages/a.md': `# A\n\n[a](${link})` })
  expect(findings).toEqual([expect.stringMatching(/^pages\/a.md:3: broken link /)])
  expect(findings[0]).toMatch(words)
})

test('a file that is published as it is needs the base path in its links', async () => {
  const findings = await check([page('a', ['/repo/FAQ/', '/FAQ/', '../FAQ/'], { asWritten: true })])
  expect(findings).toEqual([expect.stringMatching(/broken link \/FAQ\/: .*\n.*no base path added/)])
})

test('the line is that of the link itself, however it was spelled', async () => {
  const text = 'About /x and [a](/x/y).\n[b](/x)\n[c]: </é f?a&amp;b>\n[d](../FAQ.md#gone)'
  const findings = await check([page('a', ['/x', '/%C3%A9%20f?a&b', '/FAQ/#gone'])], {
    'pages/a.md': text,
  })
  expect(findings.map((finding) => finding.split(': ', 2).join(' '))).toEqual([
    'pages/a.md:2 broken link /x',
    'pages/a.md:3 broken link /é f?a&b',
    'pages/a.md:4 broken link /FAQ/#gone',
  ])
})

test("a layout's link is one finding, also when it is computed", async () => {
  const pages = Array.from({ length: 1200 }, (_, n) => page(`p${n}`, ['/gone', '/tags/x']))
  expect(await check(pages, { 'pages/_layout.tsx': '\n<a href="/gone" />' })).toEqual([
    'pages/_layout.tsx:2: broken link /gone (on 1,200 pages): the site has no such page or file.',
    'pages/p0.md: broken link /tags/x (on 1,200 pages): the site has no such page or file.',
  ])
})

test('a long list is cut short, and one repeated link does not crowd out the rest', async () => {
  const pages = Array.from({ length: 80 }, (_, n) => page(`p${n}`, ['/gone']))
  const files = Object.fromEntries(pages.map(({ source }) => [source, '[a](/gone)']))
  const findings = await check([...pages, page('z', ['/rare'])], files)
  expect(findings).toHaveLength(51)
  expect(findings.slice(-2)).toEqual([
    expect.stringContaining('/rare'),
    '31 more broken links are not shown.\n  To see them all, build with -v.',
  ])
})

test('nor does one page with many', async () => {
  const many = Array.from({ length: 80 }, (_, n) => `/gone-${n}`)
  expect(await check([page('a', many), page('z', ['/rare'])])).toContainEqual(
    expect.stringContaining('/rare'),
  )
})

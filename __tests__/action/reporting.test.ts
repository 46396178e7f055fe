import { parseFragment, serialize } from 'parse5'
import { blog, post, repositoryOf } from '../rig/action.ts'

test.each([
  ['a syntax error', '\n\nexport default <p>{1 +}</p>', 3],
  ['an exception', "export default () => {\n  throw new Error('No luck')\n}", 2],
])(
  '%s fails the step at its file and line in the repository, and uploads nothing',
  async (_, source, line) => {
    const site = await repositoryOf({
      'my site/pages/bad.tsx': source,
      'my site/pages/good.md': post('Good'),
    })
    const run = await site.run({ path: 'my site' })
    expect(run.code).toBe(1)
    expect(run.errors).toMatchObject([{ file: 'my site/pages/bad.tsx', line: String(line) }])
    expect(run.errors[0].text).toContain(`my site/pages/bad.tsx:${line}: `)
    expect(run.summary).toContain(`my site/pages/bad.tsx:${line}: `)
    expect(site.services.requests).not.toContain('CreateArtifact')
  },
)

describe('a link to /faq when the file is FAQ.md', () => {
  const files = {
    'web/pages/FAQ.md': post('FAQ'),
    'web/pages/index.md': post('Home', '\n[Questions](/faq)'),
  }
  const annotation = {
    file: 'web/pages/index.md',
    line: '5',
    text: expect.stringContaining('/faq'),
  }

  test('is a warning', async () => {
    expect((await (await repositoryOf(files)).succeed({ path: 'web' })).warnings).toMatchObject([
      annotation,
    ])
  })

  test('is an error with check-links: error', async () => {
    const site = await repositoryOf(files)
    const run = await site.run({ path: 'web', 'check-links': 'error' })
    expect(run).toMatchObject({ code: 1, errors: [annotation] })
    expect(site.services.artifacts).toEqual([])
  })
})

test('text from the site issues no workflow command, and is no markup in the summary', async () => {
  const text =
    '\n::notice::one\r::notice::two ##[notice]three %0A::notice::four\n\n# Five <img src=x> [six](x)'
  const site = await repositoryOf({
    'pages/##[notice]seven.md': post('Name'),
    'pages/loud.tsx': `const text = ${JSON.stringify(text)}
export default () => {
  console.log(text)
  console.error(text)
  process.stdout.write('no line break')
  throw new Error(text)
}`,
  })
  const run = await site.run({}, { env: { RUNNER_DEBUG: '1' } })
  expect(run.log).toContain(text)
  const obeyed = run.commands.filter(({ name }) => name !== 'debug' && name !== 'add-mask')
  expect(obeyed).toMatchObject([
    { name: 'error', file: 'pages/loud.tsx', text: expect.stringContaining('%0A::') },
  ])
  expect(run.summary).toContain('# Five')
  expect(serialize(parseFragment(run.summary))).not.toContain('<img')
  // A blank line would end the HTML, and what follows would be read as Markdown.
  expect(run.summary.trim()).not.toMatch(/\r|\n\s*\n/)
})

test('the summary says what was done and why, what was slow, and how large the artifact is', async () => {
  const site = await repositoryOf(blog)
  await site.succeed()
  await site.write('pages/a.md', post('First', 'Edited.'))
  const before = async (workspace) => {
    await workspace.write('pages/old.md', post('Old'))
    await workspace.build()
    for (const name of ['pages/old.md', '.tsx-pages', '_site/b']) workspace.remove(name)
  }
  const { summary } = await site.succeed({}, { before })
  const lines = summary.replace(/(<[^>]+>)+/g, ' ').split('\n')
  const section = (title) => lines.find((line) => line.startsWith(` ${title} (`))
  expect(section('Built')).toMatch(/_site\/a\/index.html pages\/a.md changed/)
  expect(section('Restored')).toMatch(/_site\/b\/index.html \w+/)
  expect(section('Removed')).toContain('_site/old/index.html')
  expect(section('Slowest targets')).toMatch(/_site\/a\/index.html [\d.]+ m?s/)
  for (const phase of ['Restore the cache', 'Build: .*', 'Pack the site', 'Upload the site']) {
    expect(section('Phases')).toMatch(new RegExp(`${phase} [\\d.]+ m?s`))
  }
  expect(lines[1]).toMatch(/Site 3 files, \d+ B Artifact github-pages, \d+ B zipped/)
})

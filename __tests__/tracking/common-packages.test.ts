// Pages that use common packages are cached, or are told how to be. These are the real packages.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { project } from '../rig/project.ts'

async function projectWithPackages(files) {
  const site = await project(files)
  symlinkSync(join(__dirname, '../../node_modules'), site.path('node_modules'))
  return site
}

/** Two posts under a layout that shows an expression, in which `text` is the post's title. */
const blog = (imports, expression, files = {}) =>
  projectWithPackages({
    'pages/_layout.tsx': `${imports}\nexport default async ({ data: { title: text } }) => <p>{${expression}}</p>`,
    'pages/a.md': '---\ntitle: First Post\n---',
    'pages/b.md': '---\ntitle: Second Post\n---',
    'public/index.html': '',
    ...files,
  })

const REACT = `import { createElement } from 'react'; import { renderToStaticMarkup } from 'react-dom/server'`

test.each([
  ['lodash', `import _ from 'lodash'`, '_.partial(_.kebabCase, text)()', 'edited-post'],
  [
    'shiki',
    `import { codeToHtml } from 'shiki'`,
    `await codeToHtml(text, { lang: 'js', theme: 'nord' })`,
    'Edited',
  ],
  [
    'React',
    REACT,
    `renderToStaticMarkup(createElement(() => createElement('b', null, text)))`,
    'Edited Post',
  ],
])('a layout that calls %s is cached as it is', async (_, imports, expression, expected) => {
  const site = await blog(imports, expression)
  expect((await site.build()).stderr).not.toContain('warning')
  expect((await site.build()).built).toEqual([])
  await site.write('pages/a.md', '---\ntitle: Edited Post\n---')
  expect((await site.build()).built).toEqual(['_site/a/index.html'])
  expect(site.read('_site/a/index.html')).toContain(expected)
})

test.each(['_.now()', '_.random(1e9)'])("lodash's %s is not cached", async (expression) => {
  const site = await blog(`import _ from 'lodash'`, expression)
  await site.build()
  const { built, stderr } = await site.build()
  expect(built).toHaveLength(2)
  expect(stderr).toContain('in the package lodash')
})

test('luxon gets a hint that names it, site.pure and the condition', async () => {
  const site = await blog(`import { DateTime } from 'luxon'`, `DateTime.fromISO('2026-05-01').year`)
  const { stderr } = await site.build()
  expect(stderr).toContain('pages/_layout.tsx:2: This uses the clock in the package luxon')
  expect(stderr).toMatch(/If luxon is .* not asked for the time .* add 'luxon' to site.pure/)
  expect(stderr).not.toContain('today()')

  await site.write('make.ts', `export default { site: { pure: ['luxon'] } }`)
  await site.build()
  expect(await site.build()).toMatchObject({
    built: [],
    stderr: expect.not.stringContaining('warning'),
  })
})

describe('a mistake with a package is reported with its cause and cure', () => {
  const tag = (definition) =>
    `import React from 'react'\n${definition}\nexport default () => <p><C /></p>`
  const MISTAKES = {
    'a React component as a tag': [
      tag(`const C = () => React.createElement('b')`),
      /only React can render[^]*renderToStaticMarkup/,
    ],
    'one from forwardRef': [tag('const C = React.forwardRef(() => null)'), /only React can render/],
    'a class component': [
      tag('class C extends React.Component {}'),
      /If this is a React component/,
    ],
    'a hook': [tag('const C = () => React.useState(1)[0]'), /React hook[^]*renderToStaticMarkup/],
    'our JSX handed to React': [
      `${REACT}\nexport default () => renderToStaticMarkup(<b />)`,
      /compiled for tsx-pages[^]*@jsxImportSource react/,
    ],
    'a named import from CommonJS': [
      `import { kebabCase } from 'lodash'\nexport default kebabCase('a')`,
      /CommonJS[^]*import all from 'lodash'; const \{ kebabCase \} = all/,
    ],
  }
  const titles = Object.keys(MISTAKES)
  let site, errors

  beforeAll(async () => {
    site = await projectWithPackages({
      ...Object.fromEntries(titles.map((title, at) => [`pages/${at}.tsx`, MISTAKES[title][0]])),
      'widget.tsx': `/** @jsxImportSource react */
        import { useState } from 'react'; import { renderToStaticMarkup } from 'react-dom/server'
        const Count = () => <b className="n">{useState(1)[0]}</b>
        export const html = () => renderToStaticMarkup(<Count />)`,
      'pages/cured.tsx': `import { raw } from 'tsx-pages'; import { html } from '../widget.tsx'
        export default () => <p>{raw(html())}</p>`,
    })
    errors = (await site.tryBuild()).stderr.split(/^error /m)
  })

  test.each(titles)('%s', (title) => {
    const error = errors.find((text) => text.startsWith(`pages/${titles.indexOf(title)}.tsx:`))
    expect(error).toMatch(MISTAKES[title][1])
  })

  test('the cure for React works', () => {
    expect(site.read('_site/cured/index.html')).toContain('<p><b class="n">1</b></p>')
  })
})

// A handler or an IIFE script that uses something which exists only at build time fails the build.
import { project } from '../rig/project.ts'

/** A page's first line, its second, and the name that is reported on the second. */
const CAPTURES = {
  'a constant': ['const price = 5', 'export default <a onclick={() => alert(price)} />', 'price'],
  'an import': [
    `import { sep } from 'node:path'`,
    'export default <a onclick={() => alert(sep)} />',
    'sep',
  ],
  'a renamed import': [
    `import { sep as slash } from 'node:path'`,
    'export default <a onclick={() => alert(slash)} />',
    'slash',
  ],
  'a default import': [
    `import paths from 'node:path'`,
    'export default <a onclick={() => alert(paths.sep)} />',
    'paths',
  ],
  'a namespace': [
    `import * as all from 'node:path'`,
    'export default <a onclick={() => alert(all.sep)} />',
    'all',
  ],
  "a component's prop": [
    'export default () => <Buy id={1} />',
    'function Buy({ id }) { return <a onclick={() => buy(id)} /> }',
    'id',
  ],
  'a variable that shadows a browser global': [
    `const name = 'x'`,
    'export default <a onclick={() => alert(name)} />',
    'name',
  ],
  'a function beside it': [
    'function track() {}',
    'export default <script IIFE>{() => { track() }}</script>',
    'track',
  ],
  'a handler that is defined elsewhere': [
    'let n = 1; export default <a onclick={handle} />',
    'function handle() { alert(n) }',
    'n',
  ],
  'a shorthand property in a nested function': [
    'const a = 1',
    'export default <a onclick={() => setTimeout(() => send({ a }))} />',
    'a',
  ],
  'a variable beside import()': [
    `const url = '/a.js'`,
    'export default <a onclick={() => import(url)} />',
    'url',
  ],
  'process.env': ['', 'export default <a onclick={() => alert(process.env.KEY)} />', 'process.env'],
  'import.meta': ['', 'export default <a onclick={() => alert(import.meta.url)} />', 'import.meta'],
}

const pagesOf = (cases) =>
  Object.fromEntries(cases.map((lines, at) => [`pages/${at}.tsx`, lines.slice(0, 2).join('\n')]))

describe('a build-time value', () => {
  let result
  beforeAll(async () => {
    result = await (await project(pagesOf(Object.values(CAPTURES)))).tryBuild()
  })

  test.each(Object.keys(CAPTURES).map((title, at) => [title, at]))('%s', (title, at) => {
    const line = result.stderr.split('\n').find((text) => text.includes(`pages/${at}.tsx:`))
    expect(line).toContain(`pages/${at}.tsx:2`)
    expect(line).toContain(`uses \`${CAPTURES[title][2]}\`, which exists only at build time`)
    expect(result.failed).toContain(`_site/${at}/index.html`)
  })
})

test('a handler from a shared module is reported there, once', async () => {
  const site = await project({
    'button.tsx':
      'const step = 2\nexport const Button = () => <button onclick={() => scrollBy(0, step)} />',
    'pages/a.tsx': `import { Button } from '../button.tsx'; export default <Button />`,
    'pages/b.tsx': `import { Button } from '../button.tsx'; export default <Button />`,
  })
  const { stderr, failed } = await site.tryBuild()
  expect(stderr.match(/button\.tsx:2.*the onclick handler uses `step`/g)).toHaveLength(1)
  expect(failed).toHaveLength(2)
})

test("browser globals, other scripts' globals and the function's own names are fine", async () => {
  const site = await project({
    'pages/index.tsx': `
      import { sep } from 'node:path'
      const item = sep, name2 = 1
      enum Unused { A }
      type Shape = { a: number }
      function countdown(n = 3) { if (n) countdown(n - 1) }
      export default () => (
        <p title={item + name2}>
          <a onclick={() => { document.title = location.href + localStorage.a + name; gtag('event') }} />
          <a onclick={function (event) { const item = this.dataset as Shape; return item.a + event.type + arguments.length }} />
          <a onclick={() => ['a'].forEach((sep) => console.log({ item: sep }.item))} />
          <a onclick={countdown} />
          <a onclick={async () => (await import('/lazy.js')).start()} />
          <script IIFE>{() => { class A {} let n = 0; window.onclick = () => new A(n++) }}</script>
        </p>
      )`,
  })
  await site.build()
  expect(site.read('_site/index.html')).toMatch(/await[ (]import\('\/lazy\.js'\)/)
  expect(site.read('_site/index.html')).toContain('localStorage.a+name,')
})

// The `window` that tsx-static's pages import must reach the browser as the browser's own.
import { pathToFileURL } from 'node:url'
import { describeInChromium } from '../rig/chromium.ts'
import { project } from '../rig/project.ts'

const pageUsing = (from) => `
  import { loaders, window, Window } from '${from}'
  declare const document: Window.Document
  export default (
    <html>
      <body>
        <script IIFE>{() => { window.seen = [window === document.defaultView] }}</script>
        <button onclick={() => window.seen.push({ window }.window === self)}>Go</button>
        <script type="module">{loaders.ts.emit('client.ts')}</script>
      </body>
    </html>
  )`

describeInChromium('the imported window', (open) => {
  test("is the browser's in a script, a handler and a bundle", async () => {
    const site = await project({
      'pages/direct.tsx': pageUsing('tsx-pages'),
      'pages/passed-on.tsx': pageUsing('../deps.ts'),
      'deps.ts': `export * from 'tsx-pages'`,
      'client.ts': `import { window } from 'tsx-pages'; window.seen.push(window === top)`,
    })
    await site.build()
    for (const name of ['direct', 'passed-on']) {
      const page = await open(pathToFileURL(site.path(`_site/${name}/index.html`)).href)
      await page.getByText('Go').click()
      expect(await page.evaluate('seen')).toEqual([true, true, true])
    }
  })
})

test("another module's `window` exists only at build time", async () => {
  const site = await project({
    'house.ts': 'export const window = { width: 2 }',
    'pages/index.tsx': `import { window } from '../house.ts'
      export default <a onclick={() => alert(window.width)} />`,
  })
  expect((await site.tryBuild()).stderr).toMatch(/index\.tsx:2.*uses `window`, which exists only/)
})

import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runDeno } from '../rig/deno.ts'
import { checkout, project } from '../rig/project.ts'

const library = pathToFileURL(join(checkout, 'dist', 'index.mjs')).href

async function runScript(files) {
  const site = await project(files)
  const { code, stderr } = await runDeno(['run', '-A', '--no-remote', 'build.tsx'], site.root)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return site
}

test('a tsx-static build script runs under Deno with only its import changed', async () => {
  const site = await runScript({
    'build.tsx': `
      import { React } from '${library}'
      export const home = (
        <html>
          <head><title>Home</title></head>
          <body></body>
        </html>
      )
      Deno.mkdirSync('dist/', { recursive: true })
      Deno.writeTextFileSync('dist/index.html', home.stringify('html'))`,
  })
  expect(site.read('dist/index.html')).toBe(
    '<!DOCTYPE html><html><head><title>Home</title></head><body></body></html>',
  )
})

test('handlers, build() and the loaders work under Deno', async () => {
  const site = await runScript({
    'page.tsx': `
      import { React } from '${library}'
      export default <button onclick={() => alert('1')} />`,
    'main.ts': `import note from './note.ts'\nconsole.log(note as string)`,
    'build.tsx': `
      import { build, loaders, React } from '${library}'
      await build('dist', {
        'a.html': loaders.tsx('html', './page.tsx'),
        'b.html': String(<><a onclick={(event: Event): void => event.preventDefault()} /></>),
        'main.js': loaders.ts.emit('./main.ts', { '/note.ts': loaders.ts.asset('hi') }),
      })`,
  })
  expect(site.read('dist/a.html')).toBe(`<button onclick="(()=>alert('1'))()"></button>`)
  expect(site.read('dist/b.html')).toMatch(
    /^<a onclick="\((\w)=>\1\.preventDefault\(\)\)\(event\)"><\/a>$/,
  )
  expect(site.read('dist/main.js')).toMatch(/^var (\w)="hi";console\.log\(\1\);\n$/)
})

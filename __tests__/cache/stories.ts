// Many small stories about the cache, told in one project so that they share their builds.
import { project } from '../rig/project.ts'

/** `@` stands for the story's own name, in paths and in text. */
function named(name, files = {}) {
  return Object.entries(files).map(([path, text]) => [
    path.replaceAll('@', name),
    text?.replaceAll('@', name),
  ])
}

/**
 * Each story has `files`, and a `change` to some of them (undefined removes one). `env` and `laterEnv` are its variables.
 * The project is built, built again, changed, and built a third time. `check` gets the story's pages at each stage.
 */
export function tellStories(stories, check) {
  const titles = Object.keys(stories)
  const nameOf = (title) => `s${titles.indexOf(title)}x`
  const all = (part) => titles.flatMap((title) => named(nameOf(title), stories[title][part]))
  let site, before, idle, changed

  beforeAll(async () => {
    site = await project(Object.fromEntries(all('files')))
    const env = Object.fromEntries(all('env'))
    await site.build([], env)
    before = Object.fromEntries(
      site.outputs().map((output) => [output, site.read(`_site/${output}`)]),
    )
    idle = await site.build([], env)
    for (const [path, text] of all('change'))
      await (text === undefined ? site.remove(path) : site.write(path, text))
    changed = await site.build([], { ...env, ...Object.fromEntries(all('laterEnv')) })
  })

  test.each(titles)('%s', (title) => {
    const name = nameOf(title)
    const own = (targets) =>
      targets
        .filter((target) => target.startsWith(`_site/${name}/`))
        .map((target) => target.split('/').slice(2).join('/'))
    check(stories[title], {
      before: (output) => before[`${name}/${output}`],
      after: (output) => site.read(`_site/${name}/${output}`),
      builtWhenIdle: own(idle.built),
      built: own(changed.built),
    })
  })
}

export function npmPackage(name, code, manifest = {}) {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({
      name,
      type: 'module',
      main: 'index.js',
      ...manifest,
    }),
    [`node_modules/${name}/index.js`]: code,
  }
}

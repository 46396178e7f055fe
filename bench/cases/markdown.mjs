// The cases on a Markdown site. `site` is `{ posts, view }`: its files, and how its pages are compared.
// It may also have `project`, which makes our project from the posts, and `pages`, the number that this renders.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { eleventySite, hugoSite, tsxPagesSite } from '../inputs/markdown-sites.mjs'
import { postName } from '../inputs/posts.mjs'
import { editMark, folderDigests } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { writeFiles } from '../scratch.mjs'
import { coldBuild, expectBuilt, tsxPages } from './commands.mjs'

/** Edits one post, differently each time. */
export function postEditor({ posts }) {
  const name = postName(Object.keys(posts).length >> 1)
  let count = 0
  return {
    url: `/posts/${name}/`,
    edit: (cwd) =>
      writeFiles(cwd, {
        [`pages/posts/${name}.md`]: `${posts[`${name}.md`]}\n\n${editMark(++count)}\n`,
      }),
    expectEdit(cwd, html = readFileSync(join(cwd, '_site', 'posts', name, 'index.html'), 'utf8')) {
      if (!html.includes(editMark(count)))
        throw new Error(`The page of ${name}.md lacks the last edit.`)
    },
  }
}

const projectOf = ({ posts, project = tsxPagesSite }) => project(posts)

export const cold = (generator, makeProject) => (context, site) => {
  const { posts, view, pages = Object.keys(posts).length } = site
  const files = makeProject ? makeProject(posts) : projectOf(site)
  return coldBuild(context, generator, { files, pages, view })
}

/** A project that has been built, on a machine that has run tsx-pages before. */
export async function builtProject({ scratch, dist }, files) {
  const place = { cwd: scratch.folder('built', files), home: scratch.folder('home') }
  const build = (options) => measure(tsxPages(dist), { ...place, ...options })
  await build()
  await build()
  return { ...place, build, command: tsxPages(dist) }
}

async function unchanged(context, { posts, view }) {
  const { cwd, build } = await builtProject(context, tsxPagesSite(posts))
  return {
    run: async (options) => expectBuilt(await build(options), 0),
    output: () => folderDigests(join(cwd, '_site'), view),
  }
}

async function edited(context, site) {
  const { cwd, build } = await builtProject(context, projectOf(site))
  const { edit, expectEdit } = postEditor(site)
  return {
    async run(options) {
      edit(cwd)
      const result = expectBuilt(await build(options), 1)
      expectEdit(cwd)
      return result
    },
    output: () => folderDigests(join(cwd, '_site'), site.view),
  }
}

/** What CI has: new files in a new folder on a new machine, and of the cache only the part that travels. */
async function fresh(context, site) {
  const { scratch, dist } = context
  const files = projectOf(site)
  const earlier = await builtProject(context, files)
  const { edit, expectEdit } = postEditor(site)
  let cwd
  return {
    async run(options) {
      cwd = edit(scratch.folder('checkout', files))
      cpSync(join(earlier.cwd, '.tsx-pages', 'store'), join(cwd, '.tsx-pages', 'store'), {
        recursive: true,
      })
      const result = expectBuilt(
        await measure(tsxPages(dist), { cwd, home: scratch.folder('home'), ...options }),
        1,
      )
      expectEdit(cwd)
      return result
    },
    output: () => folderDigests(join(cwd, '_site'), site.view),
  }
}

export const markdownCases = {
  cold: cold('ours'),
  hugo: cold('hugo', hugoSite),
  eleventy: cold('eleventy', eleventySite),
  fresh,
  unchanged,
  edited,
}

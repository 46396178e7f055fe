// The site that `init` writes, with many posts and tags: from cold, and after one title is edited.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { under } from '../inputs/markdown-sites.mjs'
import { postName } from '../inputs/posts.mjs'
import { editMark, folderDigests } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { writeFiles } from '../scratch.mjs'
import { node } from '../tools.mjs'
import { tsxPages } from './commands.mjs'

function starter({ scratch, dist }, { posts }) {
  const cwd = scratch.folder('starter', under('pages/posts', posts))
  execFileSync(node, [join(dist, 'cli.js'), 'init'], { cwd })
  // The posts link to example.com, so with that address each would have a broken link.
  const command = [...tsxPages(dist), '--base-url', 'https://example.org/']
  const home = scratch.folder('home')
  return {
    cwd,
    build: (options) => measure(command, { cwd, home, ...options }),
    // An edited title changes some pages' text, so only the names of the files are compared.
    output: () => folderDigests(join(cwd, '_site'), () => ''),
  }
}

function cold(context, site) {
  const { cwd, build, output } = starter(context, site)
  return {
    run(options) {
      context.scratch.discard(cwd, ['_site', '.tsx-pages'])
      return build({ home: context.scratch.folder('home'), ...options })
    },
    output,
  }
}

async function retitled(context, site) {
  const { cwd, build, output } = starter(context, site)
  const name = `${postName(Object.keys(site.posts).length >> 1)}.md`
  await build()
  await build()
  let count = 0
  return {
    async run(options) {
      const title = editMark(++count)
      writeFiles(cwd, {
        [`pages/posts/${name}`]: site.posts[name].replace(/^title: .*/m, `title: ${title}`),
      })
      const result = await build(options)
      const { built } = JSON.parse(result.stdout)
      const needless = built.filter(
        (path) => !readFileSync(join(cwd, path), 'utf8').includes(title),
      )
      if (built.length === 0) throw new Error('The edited title rendered no page.')
      if (needless.length > 0) throw new Error(`${needless[0]} was rendered, and lacks the title.`)
      return result
    },
    output,
  }
}

export const starterCases = { cold, retitled }

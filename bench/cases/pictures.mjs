// The cases on a site of photographs.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { imageMeta } from 'image-meta'
import { hugoPictureSite, pictureSite, WIDTHS } from '../inputs/photographs.mjs'
import { editMark } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { coldBuild, expectBuilt, tsxPages } from './commands.mjs'
import { builtProject } from './markdown.mjs'

/** The tools name their files differently, so this counts the published pictures of each kind. */
function countPictures(cwd) {
  const counts = new Map()
  for (const name of readdirSync(join(cwd, '_site'), { recursive: true })) {
    if (!/\.(webp|jpg)$/.test(name)) continue
    const { type, width, height } = imageMeta(readFileSync(join(cwd, '_site', name)))
    const kind = `${type} ${width}x${height}`
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
  }
  return counts
}

const cold = (generator, project) => async (context, input) => {
  const pictures = await input
  const pages = pictures.length * (1 + WIDTHS.length)
  return coldBuild(context, generator, { files: project(pictures), pages, describe: countPictures })
}

async function fresh(context, input) {
  const { scratch, dist } = context
  const files = pictureSite(await input)
  const earlier = await builtProject(context, files)
  let cwd
  return {
    async run(options) {
      cwd = scratch.folder('checkout', {
        ...files,
        'pages/0/index.md': `${files['pages/0/index.md']}\n${editMark(1)}\n`,
      })
      cpSync(join(earlier.cwd, '.tsx-pages', 'store'), join(cwd, '.tsx-pages', 'store'), {
        recursive: true,
      })
      return expectBuilt(
        await measure(tsxPages(dist), { cwd, home: scratch.folder('home'), ...options }),
        1,
      )
    },
    output: () => countPictures(cwd),
  }
}

export const pictureCases = {
  cold: cold('ours', pictureSite),
  hugo: cold('hugo', hugoPictureSite),
  fresh,
  /** It takes minutes, and only its memory has a goal. */
  once: async (...args) => ({ ...(await cold('ours', pictureSite)(...args)), runsOnce: true }),
}

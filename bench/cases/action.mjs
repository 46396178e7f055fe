// The whole Action on a fresh checkout: ask for the address, restore the cache, build, save the cache, upload the site.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startServices } from '../../__tests__/rig/services.mjs'
import { tsxPagesSite } from '../inputs/markdown-sites.mjs'
import { folderDigests } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { node } from '../tools.mjs'
import { postEditor } from './markdown.mjs'

export async function action({ scratch, dist, onClose }, site) {
  // With no base path, the pages can be compared with the other tools'. The posts' outside links are on another host.
  const services = await startServices({ pagesUrl: 'https://site.example/' })
  onClose(services.close)
  const files = tsxPagesSite(site.posts)
  const { edit, expectEdit } = postEditor(site)
  let runs = 0
  let cwd

  async function step(options) {
    cwd = edit(scratch.folder('workspace', files))
    const home = scratch.folder('runner', { output: '', summary: '' })
    const env = {
      ...services.env(++runs),
      GITHUB_WORKSPACE: cwd,
      RUNNER_TEMP: home,
      GITHUB_OUTPUT: join(home, 'output'),
      GITHUB_STEP_SUMMARY: join(home, 'summary'),
    }
    const result = await measure([node, join(dist, 'action.js')], { cwd, home, env, ...options })
    return {
      ...result,
      built: /^built<<.*\n(.*)/m.exec(readFileSync(env.GITHUB_OUTPUT, 'utf8'))?.[1],
    }
  }

  await step()
  return {
    async run(options) {
      const result = await step(options)
      if (
        result.built !== '1' ||
        services.artifacts.length !== runs ||
        services.caches.length !== runs
      ) {
        throw new Error(
          `The Action should build one page, save the cache and upload the site:\n${result.stdout}`,
        )
      }
      expectEdit(cwd)
      return result
    },
    output: () => folderDigests(join(cwd, '_site'), site.view),
  }
}

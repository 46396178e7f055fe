// The whole Action on a fresh checkout: ask for the address, restore the cache, build, save the cache, upload the site.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startServices } from '../../__tests__/rig/services.mjs'
import { tsxPagesSite } from '../inputs/markdown-sites.mjs'
import { folderDigests } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { node } from '../tools.mjs'
import { postEditor } from './markdown.mjs'

export const action = (context, site) => wholeAction(context, site, { compare: false })
/** The edit is a pull request, and the Action also builds its base and compares the two. */
export const compare = (context, site) => wholeAction(context, site, { compare: true })

function git(cwd, ...args) {
  const settings = ['user.name=bench', 'user.email=bench@example.test', 'commit.gpgsign=false']
  const flags = settings.flatMap((setting) => ['-c', setting])
  return execFileSync('git', [...flags, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** Commits the folder as main, and the edit as a pull request that is merged into it. */
function openPullRequest(cwd, edit) {
  git(cwd, 'init', '--initial-branch=main')
  git(cwd, 'add', '.')
  git(cwd, 'commit', '--quiet', '--message=The base')
  git(cwd, 'checkout', '-b', 'topic')
  git(edit(cwd), 'commit', '--all', '--message=The edit')
  git(cwd, 'checkout', 'main')
  git(cwd, 'merge', '--no-ff', '--no-edit', 'topic')
  // A fetch leaves its objects in one pack.
  git(cwd, 'repack', '-a', '-d')
}

async function wholeAction({ scratch, dist, onClose }, site, { compare }) {
  // With no base path, the pages can be compared with the other tools'. The posts' outside links are on another host.
  const services = await startServices({ pagesUrl: 'https://site.example/' })
  onClose(services.close)
  const files = tsxPagesSite(site.posts)
  const { edit, expectEdit } = postEditor(site)
  let runs = 0
  let cwd

  async function step(options) {
    cwd = scratch.folder('workspace', files)
    // The first run, which fills the cache, is main's.
    const isPullRequest = compare && runs > 0
    if (isPullRequest) openPullRequest(cwd, edit)
    else if (!compare) edit(cwd)
    const home = scratch.folder('runner', { output: '', summary: '' })
    const env = {
      ...services.env(++runs),
      GITHUB_WORKSPACE: cwd,
      GITHUB_EVENT_NAME: isPullRequest ? 'pull_request' : 'push',
      INPUT_COMPARE: String(compare),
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
      if (compare && !/Compared with .*: 1 page changed\./.test(result.stdout))
        throw new Error(`The Action should find one changed page:\n${result.stdout}`)
      expectEdit(cwd)
      return result
    },
    output: () => folderDigests(join(cwd, '_site'), site.view),
  }
}

// Gives a temporary project a history, and checks it out as actions/checkout does.
import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { project } from './project.ts'

const SETTINGS = [
  'user.name=test',
  'user.email=test@example.test',
  'commit.gpgsign=false',
  'protocol.file.allow=always',
]

/** Runs git in a project, and gives what it printed. */
export const git = ({ root }, ...args) =>
  execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim()

export const addressOf = ({ root }) => pathToFileURL(root).href

/** Writes the files, removes those that are null, and commits all. Gives the commit's hash. */
export async function commit(site, files = {}) {
  if (!site.exists('.git')) {
    git(site, 'init', '--initial-branch=main')
    git(site, 'config', 'uploadpack.allowFilter', 'true')
  }
  for (const [name, content] of Object.entries(files)) {
    if (content === null) site.remove(name)
    else await site.write(name, content)
  }
  git(site, 'add', '--all')
  git(site, 'commit', '--allow-empty', '--message=A change')
  return git(site, 'rev-parse', 'HEAD')
}

/**
 * Commits to a branch off main, and leaves HEAD at that branch's merge into main, as GitHub does
 * for a pull request. `change` is files, as for `commit`, or a function that edits the project.
 * Gives the event's payload.
 */
export async function pushToPullRequest(site, change) {
  const isOpen = git(site, 'branch', '--list', 'topic') !== ''
  git(site, 'checkout', ...(isOpen ? ['topic'] : ['-b', 'topic', 'main']))
  const head = await commit(site, typeof change === 'function' ? await change() : change)
  git(site, 'checkout', '--detach', 'main')
  git(site, 'merge', '--no-ff', '--no-edit', 'topic')
  const base = git(site, 'merge-base', 'main', 'topic')
  return { pull_request: { base: { ref: 'main', sha: base }, head: { ref: 'topic', sha: head } } }
}

/** A new checkout of the project's HEAD. A `depth` of 0 has the whole history. */
export async function checkOut(site, { depth = 1, submodules = false } = {}) {
  const copy = await project()
  const limit = depth === 0 ? [] : [`--depth=${depth}`]
  git(copy, 'init')
  git(copy, 'remote', 'add', 'origin', addressOf(site))
  git(copy, 'fetch', ...limit, 'origin', 'HEAD')
  git(copy, 'checkout', 'FETCH_HEAD')
  if (submodules) git(copy, 'submodule', 'update', '--init', '--recursive', ...limit)
  return copy
}

// Adds a pull request's base commit to the checkout, with all its files, for the Action to build
// and compare with. The Action itself never fetches.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { command } from './runner.mjs'

/** A failure is only a warning: the Action then says that it has no base. */
export function fetchBase(git, { lfs }) {
  const base = baseCommit(git)
  if (!base) return
  try {
    fetchCommit(git, base)
    if (lfs) git.run('lfs', 'fetch', 'origin', base)
    console.log("Fetched the pull request's base.")
  } catch ({ message }) {
    command('warning', `The pull request's base was not fetched: ${message}`)
  }
}

function baseCommit(git) {
  const { GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: eventFile } = process.env
  if (event === 'merge_group')
    return JSON.parse(readFileSync(eventFile, 'utf8')).merge_group?.base_sha
  if (event !== 'pull_request') return undefined
  // A pull request is checked out as a merge into its base. The commit's own text names its
  // parents even in a shallow checkout, where HEAD^ does not.
  return /^parent (\w+)\nparent /m.exec(git.ask('cat-file', 'commit', 'HEAD') ?? '')?.[1]
}

function fetchCommit(git, commit) {
  if (git.ask('cat-file', '-e', commit) === undefined) git.fetch(commit, '--depth=1')
  // A self-hosted runner's checkout may have the commit from an earlier fetch without blobs.
  // Counting the changed lines makes git fetch those that differ from HEAD's.
  git.run('diff', '--shortstat', commit, 'HEAD', '--')

  for (const entry of git.run('ls-tree', '-r', '-z', commit).split('\0')) {
    const [, pinned, path] = /^160000 commit (\w+)\t(.+)/s.exec(entry) ?? []
    const isCheckedOut = path && existsSync(join(git.folder, path, '.git'))
    if (isCheckedOut) fetchCommit(git.submodule(path), pinned)
  }
}

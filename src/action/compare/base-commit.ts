// Finds the commit that a pull request is compared with.
import { readFileSync } from 'node:fs'
import { UserError } from '../../support/index.ts'
import { askGit, git } from './git.ts'

/** The fields that we read in the payload of the run's event. */
interface Payload {
  pull_request?: { base?: { ref?: string; sha?: string }; head?: { sha?: string } }
  merge_group?: { base_ref?: string; base_sha?: string }
}

export interface BaseCommit {
  hash: string
  /** For people: the branch and the short hash. */
  name: string
}

export async function findBaseCommit(repository: string): Promise<BaseCommit> {
  const file = process.env.GITHUB_EVENT_PATH
  const payload: Payload = file ? JSON.parse(readFileSync(file, 'utf8')) : {}
  const { pull_request: pullRequest, merge_group: group } = payload
  const hash = group?.base_sha ?? (await baseOfPullRequest(repository, pullRequest))
  if (!hash || (await askGit(repository, 'cat-file', '-e', `${hash}^{tree}`)) === undefined) {
    throw new UserError('The base commit is not in the checkout.', {
      hint: 'In a job of your own, give actions/checkout "fetch-depth: 2", or 0 with a "ref".',
    })
  }
  const branch = pullRequest?.base?.ref ?? group?.base_ref?.replace(/^refs\/heads\//, '')
  return { hash, name: branch ? `${branch} (${hash.slice(0, 7)})` : hash.slice(0, 7) }
}

async function baseOfPullRequest(
  repository: string,
  { base, head }: Payload['pull_request'] = {},
): Promise<string | undefined> {
  // GitHub checks out a merge of the pull request into the tip of its base. The payload's base may
  // be older than that tip, and would show other people's changes too.
  const [commit, text] = await Promise.all([
    git(repository, 'rev-parse', 'HEAD'),
    // The commit's own text names its parents even in a shallow checkout, where HEAD^ does not.
    git(repository, 'cat-file', 'commit', 'HEAD'),
  ])
  const [, first, second] = /^tree \w+\nparent (\w+)\nparent (\w+)/.exec(text) ?? []
  const isPullRequestEvent = process.env.GITHUB_EVENT_NAME === 'pull_request'
  if (second && (second === head?.sha || (isPullRequestEvent && commit !== head?.sha))) return first

  if (!base?.sha || !head?.sha) return undefined
  const holdsHead = await askGit(repository, 'merge-base', '--is-ancestor', head.sha, 'HEAD')
  // By default, pull_request_target checks out the base alone.
  if (holdsHead === undefined && !isPullRequestEvent)
    throw new UserError("The checkout does not hold the pull request's changes.")
  return askGit(repository, 'merge-base', base.sha, 'HEAD')
}

// Finds the site's address by asking the Pages API, and warns of Pages settings that would spoil
// the deployment.
import { HttpClient } from '@actions/http-client'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseBaseUrl } from '../project/index.ts'
import { messageOf, UserError } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import type { Log } from './log.ts'

/** For all the tries together. */
const TIMEOUT_MS = 10_000
const RETRY_DELAYS_MS = [250, 1000]

const CHOOSE_ACTIONS = 'under Settings > Pages, set Source to "GitHub Actions".'
const HINTS_BY_STATUS: Record<number, string> = {
  401: 'Pass a valid token, or set the base-url input.',
  403: 'Give the job the permission "pages: read", or set the base-url input.',
  404: `Turn Pages on: ${CHOOSE_ACTIONS}`,
}

/** The fields that we read in the answer to `GET /repos/{owner}/{repo}/pages`. */
interface PagesResponse {
  html_url?: string
  build_type?: 'legacy' | 'workflow'
  https_certificate?: { state?: string }
}

interface PagesSite {
  url: string
  hasCertificate: boolean
  deploysFromBranch: boolean
}

interface Failure {
  cause: string
  /** The HTTP status, if the API answered with an error. */
  status?: number
}

export async function findBaseUrl(settings: Settings, log: Log): Promise<string> {
  const repository = process.env.GITHUB_REPOSITORY ?? ''
  const noAnswer: Failure = { cause: `no answer in ${TIMEOUT_MS / 1000} s` }
  const answer = await Promise.race([
    askWithRetries(repository, settings.token),
    sleep(TIMEOUT_MS, noAnswer, { ref: false }),
  ])
  if ('cause' in answer) return guessAddress(repository, answer, settings, log)

  if (answer.deploysFromBranch && settings.upload) {
    log.warn(
      'Pages is set to deploy from a branch, so its own Jekyll build can replace this site.',
      `To stop that, ${CHOOSE_ACTIONS}`,
    )
  }
  return preferHttps(answer, log)
}

/** The API gives an http:// address until HTTPS is enforced, even where HTTPS already works. */
function preferHttps({ url, hasCertificate }: PagesSite, log: Log): string {
  const { protocol, hostname } = new URL(url)
  if (protocol === 'https:') return url
  if (hasCertificate || hostname.endsWith('.github.io')) return url.replace('http:', 'https:')
  log.warn(
    `${hostname} has no HTTPS certificate yet, so the sitemap and absolute URLs use ${url}.`,
    'Under Settings > Pages, turn on "Enforce HTTPS" and run again, or set the base-url input.',
  )
  return url
}

/**
 * The guess is wrong for a site on a custom domain, which would then lose its styles and links.
 * So an outage of the API fails any run whose artifact could be deployed. A 403 or 404 is no
 * outage: it comes on every run until a setting is changed, so the first run shows the warning.
 */
function guessAddress(repository: string, failure: Failure, settings: Settings, log: Log): string {
  const { cause, status = 0 } = failure
  const problem = `The Pages API did not give the site's address (${cause})`
  const canBeDeployed = settings.upload && !settings.isPullRequest
  if (canBeDeployed && status !== 403 && status !== 404) {
    throw new UserError(`${problem}, and a site built for a wrong one would have broken links.`, {
      hint: HINTS_BY_STATUS[status] ?? 'Run the job again, or set the base-url input.',
    })
  }
  const guess = defaultAddress(repository)
  log.warn(
    `${problem}, so the site is built for ${guess}.`,
    HINTS_BY_STATUS[status] ?? 'Set the base-url input if that is not the address.',
  )
  return guess
}

async function askWithRetries(repository: string, token: string): Promise<PagesSite | Failure> {
  for (const delay of RETRY_DELAYS_MS) {
    const answer = await ask(repository, token)
    const isWorthRetrying = 'cause' in answer && (answer.status ?? 500) >= 500
    if (!isWorthRetrying) return answer
    await sleep(delay)
  }
  return ask(repository, token)
}

async function ask(repository: string, token: string): Promise<PagesSite | Failure> {
  const api = process.env.GITHUB_API_URL || 'https://api.github.com'
  const headers = {
    accept: 'application/vnd.github+json',
    ...(token && { authorization: `Bearer ${token}` }),
  }
  try {
    const client = new HttpClient('tsx-pages')
    const { statusCode, result } = await client.getJson<PagesResponse>(
      `${api}/repos/${repository}/pages`,
      headers,
    )
    if (statusCode === 404) return { status: 404, cause: '404: Pages is off' }
    return {
      url: parseBaseUrl('html_url', result?.html_url ?? ''),
      hasCertificate: result?.https_certificate?.state === 'approved',
      deploysFromBranch: result?.build_type === 'legacy',
    }
  } catch (error) {
    const status = (error as { statusCode?: number }).statusCode
    const cause = status ? `${status}: ${messageOf(error)}` : messageOf(error)
    // GitHub reports a spent rate limit as a 403 too, but no permission cures that.
    return { cause, status: /rate limit/i.test(cause) ? 429 : status }
  }
}

/** Where Pages serves a repository that has no custom domain. */
function defaultAddress(repository: string): string {
  const [owner = '', name = ''] = repository.split('/')
  const host = `${owner.toLowerCase()}.github.io`
  return name.toLowerCase() === host ? `https://${host}/` : `https://${host}/${name}/`
}

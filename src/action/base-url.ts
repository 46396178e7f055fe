import { HttpClient } from '@actions/http-client'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../engine/problem.ts'
import { parseBaseUrl } from '../project/options.ts'
import type { Log } from './log.ts'

const PATIENCE_MS = 10_000
/** A wrong guess breaks every link of a site on a custom domain, so a passing fault is worth a second and third try. */
const RETRY_DELAYS_MS = [250, 1000]

const SET_IT = 'Set the base-url input if that is not the address.'
const CURES: Record<number, string> = {
  401: 'Pass a valid token, or set the base-url input.',
  403: 'Give the job the permission "pages: read", or set the base-url input.',
  404: 'Turn Pages on: under Settings > Pages, set Source to "GitHub Actions".',
}

type Answer = { url: string } | { cause: string; status?: number }

/** The site's address according to the Pages API, or else, with a warning, the usual one for the repository's name. */
export async function findBaseUrl(token: string, log: Log): Promise<string> {
  const repository = process.env.GITHUB_REPOSITORY ?? ''
  const silence = sleep<Answer>(
    PATIENCE_MS,
    { cause: `no answer in ${PATIENCE_MS / 1000} s` },
    { ref: false },
  )
  const answer = await Promise.race([askWithRetries(repository, token), silence])
  if ('url' in answer) return answer.url
  const usual = usualAddress(repository)
  log.warn(
    `The Pages API did not give the site's address (${answer.cause}), so the site is built for ${usual}.`,
    CURES[answer.status ?? 0] ?? SET_IT,
  )
  return usual
}

async function askWithRetries(repository: string, token: string): Promise<Answer> {
  for (const delay of RETRY_DELAYS_MS) {
    const answer = await ask(repository, token)
    if ('url' in answer || (answer.status ?? 500) < 500) return answer
    await sleep(delay)
  }
  return ask(repository, token)
}

async function ask(repository: string, token: string): Promise<Answer> {
  const api = process.env.GITHUB_API_URL || 'https://api.github.com'
  const headers = {
    accept: 'application/vnd.github+json',
    ...(token && { authorization: `Bearer ${token}` }),
  }
  try {
    const client = new HttpClient('tsx-pages')
    const { statusCode, result } = await client.getJson<{ html_url?: string }>(
      `${api}/repos/${repository}/pages`,
      headers,
    )
    if (statusCode === 404) return { status: 404, cause: '404: Pages is off' }
    return { url: parseBaseUrl('html_url', result?.html_url ?? '') }
  } catch (error) {
    const status = (error as { statusCode?: number }).statusCode
    const cause = status ? `${status}: ${messageOf(error)}` : messageOf(error)
    // A spent rate limit is a 403 too, and no permission cures it.
    return { cause, status: /rate limit/i.test(cause) ? 429 : status }
  }
}

function usualAddress(repository: string): string {
  const [owner = '', name = ''] = repository.split('/')
  const host = `${owner.toLowerCase()}.github.io`
  return name.toLowerCase() === host ? `https://${host}/` : `https://${host}/${name}/`
}

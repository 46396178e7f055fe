// `markdown(text)`, for Markdown that is not a document's body.
import { absolutizeUrls } from '../../html/index.ts'
import { htmlFragment, type Child } from '../../markup/index.ts'
import {
  BASE_URL,
  embeddable,
  enterSite,
  Job,
  LOCAL_URL,
  pageOf,
  shareInputs,
  urlOf,
  warningsOf,
} from '../../site/index.ts'
import { UserError } from '../../support/index.ts'
import { currentRecording, untracked } from '../../tracking/index.ts'
import { converterOf } from './converter.ts'

/**
 * Renders Markdown, such as a field of a data file or of front matter, with the site's own options
 * and plug-ins.
 *
 * @example
 * <aside>{markdown(data.summary)}</aside>
 */
export async function markdown(text: string): Promise<Child> {
  const { site, recording } = enterSite('markdown')
  if (typeof text !== 'string') {
    throw new UserError(`markdown() needs a string, and got ${text === null ? text : typeof text}.`)
  }
  const job = new Job()
  job.inputs.include(site.common)
  const body = untracked(() => converterOf(site).convert({ body: text }, job))
  shareInputs(job.inputs)
  warningsOf(site, recording).push(...job.warnings)

  // A page may show many texts, so each one's footnotes get ids of their own.
  const html = embeddable({ html: body.html, headings: [] }, { path: text, url: '' })
  const forFeeds = (): string => {
    const current = currentRecording()
    current?.note(...site.settingInput(BASE_URL))
    const pageUrl = urlOf((current && pageOf(site, current)?.output) ?? 'index.html')
    return absolutizeUrls(html, pageUrl, site.settings.baseUrl ?? LOCAL_URL)
  }
  return htmlFragment(html, forFeeds)
}

// Makes one page: runs its code, passes it through the plug-ins, and gives its bytes and its notes.
import { addToHead, finishDocument, scanDocument } from '../../html/index.ts'
import { attempt, then, type MaybePromise } from '../../support/index.ts'
import { noteProjectPath } from '../../tracking/index.ts'
import { ContentNotReady } from '../collections/contents.ts'
import { isHtml, urlOf } from '../discover/addresses.ts'
import type { Job } from '../job.ts'
import type { Page, Rendered } from '../page.ts'
import type { HtmlPage } from '../plugin.ts'
import type { Site } from '../site.ts'
import { writeNotes, type Notes } from './page-notes.ts'
import { localUrlsIn, urlMapperOf, withBasePath } from './resource-urls.ts'
import { takeTurn } from './run.ts'
import { SecondRender } from './second-render.ts'

/** A file's bytes, and the notes to cache with them. */
export interface FinishedFile {
  bytes: Uint8Array
  metadata: string
}

export function renderPage(site: Site, page: Page, job: Job): MaybePromise<FinishedFile> {
  const [code] = page.modules
  job.inputs.include(site.common)
  const rendered = then(takeTurn(site, job, page.modules), () => renderWhenReady(page, job))
  return then(rendered, (result) => {
    if (code !== undefined) site.once(SecondRender).consider(page, job, result.text)
    return then(runPageHooks(site, page, result, job), (extracted) => {
      if (code !== undefined || site.script) noteProjectPath(site.loader, job.inputs, result.text)
      // A warning with a hint and no file is about the whole site.
      for (const warning of job.warnings) if (!warning.hint) warning.file ??= code
      return finishFile(site, page.output, result, job, extracted)
    })
  })
}

/** Runs a page's code again if it wanted a document's content as text before that was ready. */
function renderWhenReady(
  page: Page,
  job: Job,
  awaited: Promise<unknown>[] = [],
): MaybePromise<Rendered> {
  return attempt<MaybePromise<Rendered>>(
    () => page.render(job),
    (error) => {
      // A module that threw this as it loaded would throw it for ever.
      if (!(error instanceof ContentNotReady) || awaited.includes(error.ready)) throw error
      return error.ready.then(() => renderWhenReady(page, job, [...awaited, error.ready]))
    },
  ) as MaybePromise<Rendered>
}

/** Adds the base path, and collects the links and whatever else the file needs. */
export function finishFile(
  site: Site,
  output: string,
  rendered: Rendered,
  job: Job,
  extracted?: Notes['extracted'],
): FinishedFile {
  const finished = withHead(site, output, rendered, job)
  if (typeof finished.text === 'string')
    finished.text = withBasePath(finished.text, output, site.basePath)
  const { text, links } = finishLinks(site, output, finished, job)
  const needs: Notes['needs'] = {}
  for (const plugin of site.pluginsWith('needsOf')) {
    const found = plugin.needsOf(text, job)
    if (found.length > 0) needs[plugin.name] = found
  }
  return {
    bytes: typeof text === 'string' ? Buffer.from(text) : text,
    metadata: writeNotes(site, { needs, warnings: job.warnings, links, extracted }),
  }
}

function withHead(site: Site, output: string, rendered: Rendered, job: Job): Rendered {
  const { text, asWritten } = rendered
  if (typeof text !== 'string' || !isHtml(output)) return rendered
  // Any other page is about to get the base path, in these tags too.
  const basePath = asWritten ? site.basePath : ''
  let tags = ''
  for (const plugin of site.pluginsWith('head')) tags += plugin.head(text, basePath, job)
  return tags === '' ? rendered : { ...rendered, text: addToHead(text, tags) }
}

/** One scan both adds the base path and finds the links. */
export function finishLinks(
  site: Site,
  output: string,
  { text, docType, asWritten }: Rendered,
  job: Job,
): { text: Rendered['text']; links?: Notes['links'] } {
  const mapper = urlMapperOf(output)
  if (mapper && typeof text === 'string') {
    return { text, links: { links: localUrlsIn(text, mapper), ids: [], asWritten: true } }
  }
  if (typeof text !== 'string' || !docType || (asWritten && !isHtml(output))) return { text }
  const options = { type: docType, basePath: site.basePath, baseUrl: site.settings.baseUrl }
  const found = asWritten ? { ...scanDocument(text, options), text } : finishDocument(text, options)
  site.dependOnHosts(job.inputs, found.hosts)
  return { text: found.text, links: { links: found.links, ids: found.ids, asWritten } }
}

/** Lets the `page` hooks change `rendered.text`, and gives the results of the `extract` hooks. */
function runPageHooks(
  site: Site,
  { output, source, document }: Page,
  rendered: Rendered,
  job: Job,
): Promise<Notes['extracted']> | undefined {
  const changers = site.pluginsWith('page')
  const extractors = site.pluginsWith('extract')
  if (changers.length + extractors.length === 0 || !isHtml(output)) return undefined
  const argument = (): HtmlPage => ({
    url: urlOf(output),
    source: source.path,
    data: document?.data() ?? {},
    html: typeof rendered.text === 'string' ? rendered.text : Buffer.from(rendered.text).toString(),
  })
  const run = async (): Promise<Notes['extracted']> => {
    for (const plugin of changers) {
      rendered.text = (await plugin.page(argument(), job)) ?? rendered.text
    }
    const extracted: unknown[] = []
    for (const plugin of extractors) extracted.push(await plugin.extract(argument(), job))
    return extracted
  }
  return run()
}

// The files that plug-ins add once the pages are rendered, through `outputs` and `filesFor`.
import { cachedFile, cachedValue, Inputs, PENDING, type BuiltFile } from '../../engine/index.ts'
import { hash, UserError, type MaybePromise, type Problem } from '../../support/index.ts'
import { isHtml, pathFault, urlOf } from '../discover/addresses.ts'
import { Job } from '../job.ts'
import type { LateOutput, Page } from '../page.ts'
import type { LazyFile, OutputFiles, SitePlugin } from '../plugin.ts'
import { distinctNeeds, extractedJson } from '../render/page-notes.ts'
import { finishFile } from '../render/render-page.ts'
import { takeTurn } from '../render/run.ts'
import type { Site } from '../site.ts'

/** The namespace for the records of late outputs, which are named for those. */
export const LATE_OUTPUTS = 'files'

export interface BuiltPage {
  page: Page
  built: BuiltFile
}

/** What is cached of a call of an `outputs` hook. The bytes are cached with each file. */
interface Listing {
  files: [output: string, digest: string][]
  warnings: Problem[]
}

/** The files of one plug-in's `outputs` hook. It runs if its argument or its inputs changed. */
export async function outputsOf(
  site: Site,
  plugin: SitePlugin,
  pages: BuiltPage[],
): Promise<LateOutput[]> {
  const { engine } = site
  const namespace = site.namespace('outputs')
  const index = site.pluginsWith('extract').findIndex((one) => one === plugin)
  const rows = pages.map(({ page, built }) => ({
    output: page.output,
    source: page.source.path,
    json: index < 0 ? '' : extractedJson(built.metadata ?? '', index),
  }))

  let call: Promise<OutputFiles> | undefined
  const callHook = (job: Job): Promise<OutputFiles> => {
    job.inputs.include(site.common)
    const argument = rows.map(({ output, source, json }) => ({
      url: urlOf(output),
      source,
      extracted: json === '' ? undefined : (JSON.parse(json) as unknown),
    }))
    return Promise.resolve(plugin.outputs!(argument, job))
  }
  const inTurn = async (inputs: Inputs, warnings: Problem[]): Promise<OutputFiles> =>
    site.loader.turns.take(async (turn) => {
      const job = new Job({ inputs, turn })
      await takeTurn(site, job, [])
      const files = await callHook(job)
      warnings.push(...job.warnings)
      return files
    })
  const list = async (inputs: Inputs): Promise<string> => {
    const listing: Listing = { files: [], warnings: [] }
    call = inTurn(inputs, listing.warnings)
    for (const [output, contents] of Object.entries(await call)) {
      checkOutput(plugin, output)
      listing.files.push([output, isLazy(contents) ? contents.digest : hash(contents)])
    }
    return JSON.stringify(listing)
  }

  // A dry run has not rendered the changed pages, so it can only go by the last real build.
  const isPending = pages.some(({ built }) => built.fingerprint === PENDING.fingerprint)
  const definition = hash(
    rows.map(({ output, source, json }) => `${output}\0${source}\0${json}`).join('\n'),
  )
  const json = isPending
    ? namespace.get(plugin.name)?.metadata
    : await cachedValue(engine, namespace, { name: plugin.name, definition, run: list })
  if (json === undefined) return []

  const listing = JSON.parse(json) as Listing
  engine.warnings.push(...listing.warnings)
  return listing.files.map(([output, digest]) => {
    // The listing may be cached while a file is not, and then the hook has to run after all.
    const contents = async (): Promise<string | Uint8Array | undefined> => {
      const file = (await (call ??= inTurn(new Inputs(), [])))[output]
      return isLazy(file) ? file.contents() : file
    }
    return {
      output: output.normalize('NFC'),
      source: plugin.name,
      build: () => buildListedFile(site, output.normalize('NFC'), digest, contents),
    }
  })
}

function isLazy(file: OutputFiles[string] | undefined): file is LazyFile {
  return typeof file === 'object' && !ArrayBuffer.isView(file)
}

function checkOutput({ name }: SitePlugin, output: string): void {
  const fault = pathFault(output)
  if (!fault) return
  const path = JSON.stringify(output)
  throw new UserError(`${name} gave the path ${path}, which ${fault}.`, {
    hint: 'Write a path in the out folder, with no slash at its start, such as data/index.json.',
  })
}

function buildListedFile(
  site: Site,
  output: string,
  digest: string,
  contents: () => Promise<string | Uint8Array | undefined>,
): MaybePromise<BuiltFile> {
  return cachedFile(site.engine, site.namespace(LATE_OUTPUTS), {
    name: output,
    definition: digest,
    path: site.pathOf(output),
    async run(inputs) {
      const text = await contents()
      if (text === undefined)
        throw new UserError('Its plug-in listed this file, and then left it out.')
      inputs.include(site.common)
      const docType = !isHtml(output) ? undefined : output.endsWith('.xhtml') ? 'xhtml' : 'html'
      const isMarkup = docType !== undefined && typeof text !== 'string'
      const rendered = { text: isMarkup ? Buffer.from(text).toString() : text, docType } as const
      return finishFile(site, output, rendered, new Job({ inputs }))
    },
  })
}

/**
 * The files that outputs with these notes need. It also reports their warnings, so that a cached
 * build gives the same ones as a clean build.
 */
export async function filesNeededBy(site: Site, notes: string[]): Promise<LateOutput[]> {
  const all = distinctNeeds(notes)
  for (const { warnings } of all) site.engine.warnings.push(...warnings)
  let files: LateOutput[] = []
  for (const plugin of site.pluginsWith('filesFor')) {
    const needs = all.flatMap((one) => one.needs[plugin.name] ?? [])
    const distinct = [...new Map(needs.map((need) => [JSON.stringify(need), need])).values()]
    if (distinct.length > 0) files = files.concat(await plugin.filesFor(distinct))
  }
  return files
}

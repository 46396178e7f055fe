// Discovery: from the mounts' sources to the catalog of the site's outputs. Nothing is rendered yet.
import { attempt, compareText } from '../../support/index.ts'
import type { PlannedOutput } from '../page.ts'
import type { Site } from '../site.ts'
import type { Catalog } from './catalog.ts'
import type { Source } from './source.ts'

export async function discover(site: Site): Promise<void> {
  const { catalog, plugins } = site
  await listSources(site)

  const now: Catalog['sources'] = []
  const afterDocuments: Catalog['sources'] = []
  for (const found of catalog.sources) {
    const list = found.format.needsDocuments?.(found.source) ? afterDocuments : now
    list.push(found)
  }
  await plan(site, now)
  catalog.markRouted()
  await plan(site, afterDocuments)

  for (const plugin of plugins) {
    for (const planned of (await plugin.moreOutputs?.()) ?? []) add(site, planned.source, [planned])
  }
}

async function listSources({ catalog, plugins }: Site): Promise<void> {
  let sources: Source[] = []
  for (const { mount } of plugins) if (mount) sources = sources.concat(await mount.sources())
  // `collection()` promises this order.
  sources.sort((a, b) => compareText(a.path, b.path))

  const formats = plugins.flatMap(({ format }) => format ?? [])
  for (const source of sources) {
    const format = formats.find((one) => one.matches(source))
    if (format) catalog.sources.push({ source, format })
  }
}

/** The formats may answer in any order, but the outputs are added in the order of the sources. */
async function plan(site: Site, sources: Catalog['sources']): Promise<void> {
  const results = await site.engine.each(sources, ({ source, format }) =>
    attempt<PlannedOutput[] | { error: unknown }>(
      () => format.outputsOf(source),
      (error) => ({ error }),
    ),
  )
  results.forEach((result, at) => {
    const { source } = sources[at]!
    if (Array.isArray(result)) add(site, source, result)
    else fail(site, source, result.error)
  })
}

function add(site: Site, source: Source, outputs: PlannedOutput[]): void {
  try {
    for (const planned of outputs) site.catalog.add(planned)
  } catch (error) {
    fail(site, source, error)
  }
}

function fail({ catalog, engine }: Site, source: Source, error: unknown): void {
  catalog.failures.push(engine.fail(error, source.path, undefined, source.path))
}

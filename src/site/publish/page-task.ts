// Brings one planned output up to date: from the cache if its inputs hold, or else by rendering it.
import { readFileSync } from 'node:fs'
import {
  cachedFile,
  cachedValue,
  copyOutput,
  type BuiltFile,
  type Failure,
  type Inputs,
  type Node,
  type Outcome,
} from '../../engine/index.ts'
import type { MarkupError } from '../../markup/index.ts'
import { attempt, MAX_SOURCE_BYTES, type MaybePromise } from '../../support/index.ts'
import { untracked } from '../../tracking/index.ts'
import { isHtml } from '../discover/addresses.ts'
import { Job } from '../job.ts'
import { isPage, PAGES, type Copy, type Page, type PlannedOutput } from '../page.ts'
import { writeNotes } from '../render/page-notes.ts'
import { finishLinks, renderPage } from '../render/render-page.ts'
import { basePathWarnings, urlMapperOf } from '../render/resource-urls.ts'
import type { Site } from '../site.ts'

/** An output waits for no other target, so it needs no node of its own in the graph. */
export function buildOutput(
  site: Site,
  planned: PlannedOutput,
  asker: Node,
): MaybePromise<Outcome> {
  return attempt<Outcome>(
    () => (isPage(planned) ? buildPage(site, planned) : buildCopy(site, planned)),
    (error) => failureOf(site, planned, asker, error),
  )
}

function buildPage(site: Site, page: Page): MaybePromise<BuiltFile> {
  const { output, source, modules, variant = '' } = page
  // The turn is taken before the cache is asked, so that the order does not depend on the disk.
  return site.loader.turns.take((turn) =>
    cachedFile(site.engine, site.namespace(PAGES), {
      name: output,
      definition: `${source.path} ${modules[0] === source.path ? '' : (modules[0] ?? '')}${variant}`,
      path: site.pathOf(output),
      run: (inputs) =>
        renderPage(site, page, new Job({ inputs, turn, page: { output, code: modules[0] } })),
    }),
  )
}

function buildCopy(site: Site, { source, output, inspect }: Copy): BuiltFile {
  const { engine } = site
  const { files } = engine.cache
  const built = copyOutput(engine, source.path, site.pathOf(output))
  const hasUrls = isHtml(output) || urlMapperOf(output) !== undefined
  const needsNotes = inspect !== undefined || hasUrls
  if (!needsNotes || files.stat(source.path)!.size > MAX_SOURCE_BYTES) return built

  const takeNotes = (inputs: Inputs): string => {
    inputs.include(site.common)
    const bytes = readFileSync(files.absolute(source.path))
    const docType = output.endsWith('.xhtml') ? 'xhtml' : 'html'
    const text = hasUrls ? bytes.toString() : bytes
    const { links } = finishLinks(
      site,
      output,
      { text, docType, asWritten: true },
      new Job({ inputs }),
    )
    const warnings = inspect?.(bytes) ?? []
    if (hasUrls)
      warnings.push(...basePathWarnings(String(text), source.path, output, site.basePath))
    return writeNotes(site, { needs: {}, warnings, links })
  }
  const task = { name: source.path, definition: built.fingerprint, run: takeNotes }
  return { ...built, metadata: cachedValue(engine, site.namespace('copies'), task) as string }
}

function failureOf(site: Site, planned: PlannedOutput, asker: Node, error: unknown): Failure {
  const path = site.pathOf(planned.output)
  const chain = asker.name === path ? asker.chain() : [...asker.chain(), path]
  const code = isPage(planned) ? planned.modules[0] : undefined
  const failure = site.engine.fail(error, path, chain, code ?? planned.source.path)
  const { character } = Object(error) as Partial<MarkupError>
  if (typeof character === 'string') {
    failure.problems[0]!.hint ??= untracked(() => findCharacter(site, character))
  }
  return failure
}

/** A feed fails at its own line on a character that XML forbids, but that came from a document. */
function findCharacter({ catalog }: Site, character: string): string | undefined {
  for (const document of catalog.documents.values()) {
    const line = document.lineOf(character)
    if (line !== undefined) return `${document.path}:${line} has that character.`
  }
  return undefined
}

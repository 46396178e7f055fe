import { readFileSync } from 'node:fs'
import {
  cachedFile,
  cachedValue,
  copyOutput,
  type BuiltFile,
  type Inputs,
  type Node,
  type Outcome,
} from '../engine/index.ts'
import type { MarkupError } from '../markup/index.ts'
import { attempt, hash, MAX_SOURCE_BYTES, type MaybePromise } from '../support/index.ts'
import { untracked } from '../tracking/index.ts'
import type { SiteContext } from './context.ts'
import { writeNotes } from './page-notes.ts'
import type { Page } from './plan.ts'

let renderer: typeof import('./render.ts') | undefined

/** Brings one of the site's files up to date, once. It waits for no other target, so it needs no node in the graph. */
export function buildPage(site: SiteContext, page: Page, asker: Node): MaybePromise<Outcome> {
  return (page.outcome ??= update(site, page, asker))
}

function update(site: SiteContext, page: Page, asker: Node): MaybePromise<Outcome> {
  const { engine, namespace } = site
  const { output, source, code, paramsKey } = page
  const path = site.pathOf(output)
  return attempt<Outcome>(
    () => {
      if (page.route.kind === 'copy') return copyPage(site, page, path)
      const definition = `${source} ${page.post ? (code ?? '') : paramsKey ? hash(paramsKey) : ''}`
      return site.loader.turns.take((turn) => {
        const make = (inputs: Inputs): ReturnType<typeof import('./render.ts').renderPage> => {
          renderer ??= require('./render.ts') as NonNullable<typeof renderer>
          return renderer.renderPage(site, page, { inputs, turn })
        }
        return cachedFile(engine, namespace, { name: `/${output}`, definition, path, run: make })
      })
    },
    (error) => {
      const chain = asker.name === path ? asker.chain() : [...asker.chain(), path]
      const failure = engine.fail(error, path, chain, code ?? source)
      const { character } = Object(error) as Partial<MarkupError>
      if (typeof character === 'string')
        failure.problems[0]!.hint ??= untracked(() => postHolding(site, character))
      return failure
    },
  )
}

/** A feed fails at its own line, but the character is most likely in a post. */
function postHolding({ posts }: SiteContext, character: string): string | undefined {
  for (const post of posts.values()) {
    const line = post.lineOf(character)
    if (line !== undefined) return `${post.source}:${line} has that character.`
  }
  return undefined
}

/** Whether the link check looks into a file that is published as it is. */
export function isLinkable(output: string): boolean {
  return /\.x?html?$/i.test(output)
}

/** YAML starts with `---` by right, and media are too many and too large to open for nothing. */
const NO_FRONT_MATTER =
  /\.(ya?ml|a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|m4a|wav|ogg|webm|pdf|wasm|zip|gz)$/i

function copyPage(
  { engine, namespace, basePath, settings, common }: SiteContext,
  { source, output }: Page,
  path: string,
): BuiltFile {
  const built = copyOutput(engine, source, path)
  const { files } = engine.cache
  const mayHaveFrontMatter = source.startsWith('pages/') && !NO_FRONT_MATTER.test(source)
  if (!(mayHaveFrontMatter || isLinkable(output)) || files.stat(source)!.size > MAX_SOURCE_BYTES)
    return built
  const make = (inputs: Inputs): string => {
    const { frontMatterWarnings } =
      require('./copied-front-matter.ts') as typeof import('./copied-front-matter.ts')
    inputs.include(common)
    const bytes = readFileSync(files.absolute(source))
    const warnings = mayHaveFrontMatter ? frontMatterWarnings(bytes, source) : []
    if (!isLinkable(output)) return writeNotes({ warnings })
    const { scanDocument } = require('../html/document.ts') as typeof import('../html/document.ts')
    const type = output.endsWith('.xhtml') ? 'xhtml' : 'html'
    const links = scanDocument(bytes.toString(), { type, basePath, baseUrl: settings.baseUrl })
    return writeNotes({ ...links, asWritten: true, warnings })
  }
  return {
    ...built,
    metadata: cachedValue(engine, namespace, {
      name: source,
      definition: built.fingerprint,
      run: make,
    }) as string,
  }
}

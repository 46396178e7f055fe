// Finds other generators' syntax that we do not understand, and that a reader would see as text.
import { cachedValue } from '../../../engine/index.ts'
import type { Document, Site } from '../../../site/index.ts'
import { lineAt, listPaths, toolVersion, type Problem } from '../../../support/index.ts'
import type { Generator } from '../generator.ts'
import { DIRECTIVE } from './book-directives.ts'
import { blank, proseOf } from './code.ts'
import { convertLiquid } from './liquid.ts'

/** Each pattern, by what the warning calls it. */
const KINDS: Record<string, RegExp> = {
  'template tags, such as {% … %} and {{ … }}': /\{%.*?%\}|(?<![$\\\w}])\{\{[\s<%#\w"'-].*?\}\}/g,
  'API references, such as ::: module': /^ *::: +\w+\.[\w.]+|^ *::: +mkdocs-\w+/gm,
  'blocks, such as /// note': /^ *\/{3,} +[a-z]+/gm,
  'snippets, such as --8<-- "file"': /^ *-+8<-+|^<<< +[@.]|^ *\{([*!]).*\1\} *$/gm,
  'icons, such as :material-home:': /:(?:material|octicons|fontawesome|simple)-[\w-]+:/g,
  'components, such as <Tabs>': /^ *<[A-Z][a-z]+[A-Za-z]*(?=[\s>/])|^import .* from ['"]/gm,
}
const MAY_HOLD_ANY = /\{[{%*!]|::: |\/\/\/ |8<-|<<< |:[a-z]+-[\w-]+:|<[A-Z]| from ['"]/

type Leftover = [kind: string, line: number]

/** One warning for the whole site, or none. */
export async function leftoverWarnings(site: Site, generator: Generator): Promise<Problem[]> {
  const namespace = site.namespace('leftovers')
  const placesByKind = new Map<string, string[]>()
  let first: { file: string; line: number } | undefined
  for (const document of site.catalog.documents.values()) {
    if (document.source.text !== undefined) continue
    const json = await cachedValue(site.engine, namespace, {
      name: document.path,
      definition: `${toolVersion()} ${generator.name} ${document.digest} ${document.bodyDigest}`,
      run: () => JSON.stringify(leftoversIn(document, generator)),
    })
    for (const [kind, line] of JSON.parse(json) as Leftover[]) {
      first ??= { file: document.path, line }
      if (!placesByKind.has(kind)) placesByKind.set(kind, [])
      placesByKind.get(kind)!.push(`${document.path}:${line}`)
    }
  }
  if (!first) return []
  const groups = Array.from(placesByKind, ([kind, places]) => `${kind} (${listPaths(places)})`)
  const message = `Some syntax is another tool's, and is not run: ${groups.join('; ')}.`
  return [
    {
      severity: 'warning',
      message,
      hint: 'Write it as Markdown, or convert it with a plug-in.',
      ...first,
    },
  ]
}

function leftoversIn(document: Document, generator: Generator): Leftover[] {
  const { body, bodyLine } = document.text()
  // In MDX, braces and components are the language itself.
  if (!MAY_HOLD_ANY.test(body) || /\.mdx$/i.test(document.path)) return []
  const liquid = {
    isEverywhere: generator.runsLiquid ?? false,
    link: () => '',
    post: () => '',
    raw: blank,
  }
  let prose = proseOf(convertLiquid(body, liquid)).replace(/\$\$[^$]*\$\$|\$[^$\n]+\$/g, blank)
  if (generator.name === 'mdBook') prose = prose.replace(DIRECTIVE, blank)
  if (generator.name === 'MkDocs') prose = prose.replace(/-+8<-+/g, blank)

  return Object.entries(KINDS).flatMap(([kind, pattern]) => {
    const offsets = Array.from(prose.matchAll(pattern), ({ index }) => index).slice(0, 1000)
    const lines = new Set(offsets.map((offset) => bodyLine - 1 + lineAt(prose, offset)))
    return Array.from(lines, (line): Leftover => [kind, line])
  })
}

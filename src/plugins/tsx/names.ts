// What a page module's name says: its output, its markup language and its `[parameters]`.
import type { DocType } from '../../markup/index.ts'
import {
  extensionOf,
  isWebFile,
  pageOutput,
  pathFault,
  withoutExtension,
} from '../../site/index.ts'
import { UserError } from '../../support/index.ts'

export interface Route {
  /** Relative to the out folder. It still holds the `[param]` parts. */
  output: string
  docType: DocType
  xmlDeclaration: boolean
  params: string[]
}

export const MODULE = /\.(?:[jt]sx|[cm]?ts)$/i

const XML_EXTENSIONS = new Set('xml rss atom opml xsl xslt rdf gpx kml'.split(' '))
const XHTML_EXTENSIONS = new Set(['svg', 'xhtml'])
const PARAM = /\[([\p{L}_$][\p{L}\p{N}_$-]*)\]/gu

/** `name` is a mounted name that matches MODULE. Undefined for a module that is only imported. */
export function routeOfModule(name: string): Route | undefined {
  const stem = withoutExtension(name)
  const isPage = /sx$/i.test(name) || (extensionOf(name) === 'ts' && isWebFile(stem))
  if (!isPage) return undefined
  const extension = extensionOf(stem)
  const isXml = XML_EXTENSIONS.has(extension)
  return {
    output: isWebFile(stem) ? stem : pageOutput(stem),
    docType: isXml ? 'xml' : XHTML_EXTENSIONS.has(extension) ? 'xhtml' : 'html',
    xmlDeclaration: isXml,
    params: [...new Set(Array.from(stem.matchAll(PARAM), (match) => match[1]!))],
  }
}

/** Other generators' `[...rest]` and `[[optional]]` would be published with their brackets. */
export function checkParamNames(source: string): void {
  const [written, name] = /\[(?:\[?\.{3}|\[)([^[\]/]*)\]+/.exec(source) ?? []
  if (written === undefined) return
  throw new UserError(`${written} is not a parameter that a page's name can have.`, {
    file: source,
    hint: `Use [${name || 'slug'}]: a parameter may hold slashes, as in 'guide/install'.`,
  })
}

/** The output for one of the objects that a page's `routes()` returned. */
export function fillParams(route: Route, params: unknown, source: string): string {
  const example = `{ ${route.params.map((name) => `${name}: '…'`).join(', ')} }`
  const details = { file: source, hint: `Return a list of objects like ${example}.` }
  if (typeof params !== 'object' || params === null || Array.isArray(params)) {
    throw new UserError(`routes() gave ${describeValue(params)} where an object belongs.`, details)
  }
  const output = route.output.replace(PARAM, (_, name: string) => {
    const value = (params as Record<string, unknown>)[name]
    if ((typeof value === 'string' && value !== '') || Number.isFinite(value)) return String(value)
    throw new UserError(
      `routes() gave ${describeValue(value)} for [${name}], which needs text or a number.`,
      details,
    )
  })
  const fault = pathFault(output)
  if (!fault) return output.normalize('NFC')
  throw new UserError(`routes() gave the path ${JSON.stringify(output)}, which ${fault}.`, {
    file: source,
    hint: 'Turn the value into a plain name first.',
  })
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'a list' : 'an object'
}

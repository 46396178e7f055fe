// Where each source is published.
import { decodePercents, encodePath, isAbsolute } from '../../html/index.ts'
import { UserError } from '../../support/index.ts'

export { OutputClaims } from './claims.ts'
export { resolveRelative } from '../../plugins/links/relative.ts'

export interface Route {
  kind: 'markdown' | 'module' | 'copy'
  /** Relative to the out folder, in NFC. It still holds the `[param]` parts. */
  output: string
  docType: 'html' | 'xml' | 'xhtml'
  xmlDeclaration: boolean
  params: string[]
}

const XML_EXTENSIONS = new Set('xml rss atom opml xsl xslt rdf gpx kml'.split(' '))
const XHTML_EXTENSIONS = new Set(['svg', 'xhtml'])

/** What makes `name.EXT.tsx` the file `name.EXT`, where `v1.2.tsx` is the page `v1.2/`. */
const WEB_EXTENSIONS = new Set([
  ...XML_EXTENSIONS,
  ...XHTML_EXTENSIONS,
  ...'html htm css js mjs map wasm json jsonld geojson ndjson jsonl webmanifest yaml yml toml'.split(
    ' ',
  ),
  ...'txt md csv tsv ics vcf vtt srt bib asc m3u m3u8 pdf epub zip gz tar bin'.split(' '),
  ...'png apng jpg jpeg gif webp avif jxl bmp tif tiff ico woff woff2 ttf otf'.split(' '),
  ...'mp3 m4a wav ogg opus flac mp4 webm glb gltf'.split(' '),
])

const PARAM = /\[([\p{L}_$][\p{L}\p{N}_$-]*)\]/gu

/** Undefined for a module, and for a file that is not published. */
export function routeOf(source: string): Route | undefined {
  const written = source.slice(source.indexOf('/') + 1)
  const path = /[^ -~]/.test(written) ? written.normalize('NFC') : written
  if (source.startsWith('public/')) return plainRoute('copy', path)
  if (!source.startsWith('pages/') || /\/[_.]/.test(source)) return undefined
  const extension = extensionOf(path)
  const stem = path.slice(0, -extension.length - 1)
  switch (extension) {
    case 'md':
    case 'markdown':
      return plainRoute('markdown', pageOutput(stem))
    case 'tsx':
    case 'jsx':
      return moduleRoute(stem)
    case 'ts':
      return WEB_EXTENSIONS.has(extensionOf(stem)) ? moduleRoute(stem) : undefined
    case 'mts':
    case 'cts':
      return undefined
    default:
      return plainRoute('copy', path)
  }
}

/** Whether a relative URL that leads to a source in pages/ also has the name of that source's output. */
export function isPublishedAs(source: string, url: string): boolean {
  const output = url[0] === '.' && source.startsWith('pages/') ? routeOf(source)?.output : undefined
  return (
    output !== undefined && `/${output}`.endsWith(url.slice(url.lastIndexOf('/')).normalize('NFC'))
  )
}

function plainRoute(kind: Route['kind'], output: string): Route {
  return { kind, output, docType: 'html', xmlDeclaration: false, params: [] }
}

function moduleRoute(stem: string): Route {
  const extension = extensionOf(stem)
  const isXml = XML_EXTENSIONS.has(extension)
  return {
    kind: 'module',
    output: WEB_EXTENSIONS.has(extension) ? stem : pageOutput(stem),
    docType: isXml ? 'xml' : XHTML_EXTENSIONS.has(extension) ? 'xhtml' : 'html',
    xmlDeclaration: isXml,
    params: [...new Set(Array.from(stem.matchAll(PARAM), (match) => match[1]!))],
  }
}

function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.')
  return dot > path.lastIndexOf('/') ? path.slice(dot + 1).toLowerCase() : ''
}

function pageOutput(stem: string): string {
  return stem === '404' || stem === 'index' || stem.endsWith('/index')
    ? `${stem}.html`
    : `${stem}/index.html`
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

/** A permalink is from the site's root, with or without its first slash. */
export function permalinkOutput(permalink: string, source: string): string {
  const path = decodePercents(permalink).replace(/^\.?\//, '')
  const isFile = WEB_EXTENSIONS.has(extensionOf(path))
  const output = isFile
    ? path
    : path === ''
      ? 'index.html'
      : `${path.replace(/\/$/, '')}/index.html`
  const fault = permalinkFault(permalink) ?? pathFault(output)
  if (!fault) return output.normalize('NFC')
  throw new UserError(`the permalink ${JSON.stringify(permalink)} ${fault}.`, {
    file: source,
    hint: "Write a path from the site's root, such as /about/ or /about.html.",
  })
}

function permalinkFault(permalink: string): string | undefined {
  if (/(?:^|\/):[a-z]|\{[{%]/.test(permalink)) return 'has a placeholder, and none is filled in'
  if (isAbsolute(permalink)) return 'is a whole address'
  return /[?#]/.test(permalink) ? 'has a query or a fragment' : undefined
}

/** Why a path cannot be a file inside the out folder. */
function pathFault(path: string): string | undefined {
  if (/[\p{Cc}\p{Surrogate}\ufffd]/u.test(path)) return 'has a control character or a damaged one'
  if (path.includes('\\')) return 'has a backslash'
  if (process.platform === 'win32' && /[<>:"|?*]|[. ](?:\/|$)/.test(path))
    return 'Windows does not allow'
  for (const name of path.split('/')) {
    if (name === '') return 'has an empty part'
    if (name === '.' || name === '..' || name.toLowerCase() === '.git')
      return `has the part "${name}"`
    if (Buffer.byteLength(name) > 255) return 'has a part longer than 255 bytes'
  }
  return undefined
}

/** From the site's root, percent-encoded. */
export function urlOf(output: string): string {
  const path = `/${output}`
  return encodePath(path.endsWith('/index.html') ? path.slice(0, -'index.html'.length) : path)
}

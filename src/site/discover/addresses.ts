// Turns names and permalinks into outputs, and outputs into URLs.
import { decodePercents, encodePath, isAbsolute } from '../../html/index.ts'
import { UserError } from '../../support/index.ts'

/** The extensions that make a name a file's, where `v1.2` is the page `v1.2/`. */
const WEB_EXTENSIONS = new Set(
  `html htm xhtml svg xml rss atom opml xsl xslt rdf gpx kml
  css js mjs map wasm json jsonld geojson ndjson jsonl webmanifest yaml yml toml
  txt md csv tsv ics vcf vtt srt bib asc m3u m3u8 pdf epub zip gz tar bin
  png apng jpg jpeg gif webp avif jxl bmp tif tiff ico woff woff2 ttf otf
  mp3 m4a wav ogg opus flac mp4 webm glb gltf`.split(/\s+/),
)

/** In lower case, without its dot. Empty if there is none. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.')
  return dot > path.lastIndexOf('/') ? path.slice(dot + 1).toLowerCase() : ''
}

export function withoutExtension(path: string): string {
  const dot = path.lastIndexOf('.')
  return dot > path.lastIndexOf('/') ? path.slice(0, dot) : path
}

export function isWebFile(path: string): boolean {
  return WEB_EXTENSIONS.has(extensionOf(path))
}

export function isHtml(output: string): boolean {
  return /\.x?html?$/i.test(output)
}

/** The output of an HTML page, from its mounted name without the extension. */
export function pageOutput(stem: string): string {
  const isFileName = stem === '404' || stem === 'index' || stem.endsWith('/index')
  return isFileName ? `${stem}.html` : `${stem}/index.html`
}

/** A permalink is from the site's root, with or without its first slash. */
export function permalinkOutput(permalink: string, source: string): string {
  const path = decodePercents(permalink).replace(/^\.?\//, '')
  const isFile = isWebFile(path)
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
export function pathFault(path: string): string | undefined {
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

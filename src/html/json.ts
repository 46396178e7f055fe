// Finds the URLs in the two kinds of JSON that a browser reads them from. All else stays as written.
import type { UrlMapper } from './css.ts'

const IMPORT_MAP = /(<script\b[^<>]*\btype=["']?importmap\b[^<>]*>)([^]*?)(?=<\/script)/gi
const STRING = /"(?:[^"\\]|\\.)*"/g
const MANIFEST_URL = /("(?:src|url|start_url|scope|action)"\s*:\s*)("(?:[^"\\]|\\.)*")/g

/** Any string in an import map may be a URL, its keys too. */
export function mapImportMaps(html: string, map: UrlMapper): string {
  return html.replace(
    IMPORT_MAP,
    (_, tag: string, json: string) => tag + json.replace(STRING, (text) => mapString(text, map)),
  )
}

/** For a web app manifest. */
export function mapManifestUrls(json: string, map: UrlMapper): string {
  return json.replace(MANIFEST_URL, (_, key: string, text: string) => key + mapString(text, map))
}

function mapString(written: string, map: UrlMapper): string {
  const url = written.slice(1, -1).replaceAll('\\/', '/')
  const mapped = map(url)
  return mapped === url ? written : `"${mapped}"`
}

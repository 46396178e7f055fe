// The URLs in what is not markup: style sheets, web app manifests and import maps.
import {
  isAbsolute,
  isRootRelative,
  mapCssUrls,
  mapImportMaps,
  mapManifestUrls,
} from '../../html/index.ts'
import { lineAt, type Problem } from '../../support/index.ts'

type Mapper = typeof mapCssUrls

/** Undefined for an output that is neither a style sheet nor a manifest. */
export function urlMapperOf(output: string): Mapper | undefined {
  if (output.endsWith('.css')) return mapCssUrls
  return /\.webmanifest$|(?:^|\/)manifest\.json$/.test(output) ? mapManifestUrls : undefined
}

/** Before these were rewritten, a project had to write the base path itself, so that is left. */
function lacksBasePath(url: string, basePath: string): boolean {
  return basePath !== '' && isRootRelative(url) && !`${url}/`.startsWith(`${basePath}/`)
}

/** Adds the base path in a rendered style sheet or manifest, or in a page's import map. */
export function withBasePath(text: string, output: string, basePath: string): string {
  if (basePath === '') return text
  const mapper =
    urlMapperOf(output) ?? (/html?$/.test(output) && text.includes('importmap') && mapImportMaps)
  return mapper
    ? mapper(text, (url) => (lacksBasePath(url, basePath) ? basePath + url : url))
    : text
}

/** The distinct URLs that have no host. */
export function localUrlsIn(text: string, mapper: Mapper): string[] {
  const urls = new Set<string>()
  mapper(text, (url) => (urls.add(url), url))
  return [...urls].filter((url) => url !== '' && !isAbsolute(url))
}

/** A copy is published as it is, so its URLs from the root would miss a site that has a base path. */
export function basePathWarnings(
  text: string,
  file: string,
  output: string,
  basePath: string,
): Problem[] {
  const urls = localUrlsIn(text, urlMapperOf(output) ?? mapImportMaps)
  const [first, ...others] = urls.filter((url) => lacksBasePath(url, basePath))
  if (first === undefined) return []
  const more = others.length > 0 ? ` and ${others.length} more` : ''
  return [
    {
      severity: 'warning',
      file,
      line: lineAt(text, Math.max(0, text.indexOf(first))),
      message: `${first}${more} will not be found: the site is at ${basePath}/, and this file is copied as it is.`,
      hint: 'Use a relative URL.',
    },
  ]
}

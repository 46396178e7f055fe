// Turns a document's relative links to other sources, such as `../b.md`, into their pages' URLs.
import { inputKey } from '../../engine/index.ts'
import type { Site, SitePlugin } from '../../site/index.ts'
import { mapRelativeUrls, resolveRelative } from './relative.ts'

const LINK = 'link'

export function links({ engine, catalog }: Site): SitePlugin {
  const resolve = (source: string, url: string): string | undefined =>
    resolveRelative(url, source, (path) => catalog.urlOf(path))

  engine.cache.inputKinds.define(LINK, {
    fingerprint: (source, url) => resolve(source, url) ?? '',
    describe: (_source, url) => `its link to ${url} leads elsewhere`,
  })
  return {
    name: 'links',
    body: (body, { path }, job) =>
      mapRelativeUrls(body, (url) => {
        const found = resolve(path, url)
        job.inputs.add(inputKey(LINK, path, url), found ?? '')
        return found ?? url
      }),
  }
}

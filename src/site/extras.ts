// The files that are known only once the pages are: assets and sitemaps.
import { cachedFile, type Built } from '../engine/index.ts'
import { hash, type MaybePromise } from '../support/index.ts'
import type { SiteContext } from './context.ts'
import { distinctNeeds } from './page-notes.ts'
import type { Page } from './plan.ts'
import { LOCAL_URL, NO_ADDRESS } from './settings.ts'
import { urlOf } from './discover/addresses.ts'

export type Extra = [output: string, { source: string; build(): MaybePromise<Built> }]

/** Also takes up the pages' warnings, so that a cached build gives the same ones as a clean build. */
export async function assetsOf(site: SiteContext, notes: string[]): Promise<Extra[]> {
  const needs = distinctNeeds(notes)
  for (const { warnings = [] } of needs) site.engine.warnings.push(...warnings)
  return [...(await site.assets.filesFor(needs.flatMap(({ assets = [] }) => assets)))]
}

export async function sitemapsOf(site: SiteContext, pages: Page[]): Promise<Extra[]> {
  const { engine, namespace, settings } = site
  if (!settings.sitemap) return []
  if (settings.baseUrl === undefined) engine.warnings.push({ severity: 'warning', ...NO_ADDRESS })
  const { sitemapFiles } = await import('../plugins/sitemap.ts')
  const entries = pages
    .filter(
      ({ route, output }) =>
        route.kind !== 'copy' && /\.x?html?$/.test(output) && output !== '404.html',
    )
    .map(({ output, post }) => ({ url: urlOf(output), date: post?.data().date }))
  return sitemapFiles(entries, settings.baseUrl ?? LOCAL_URL).map(({ path, text }) => {
    const rule = {
      name: `/${path}`,
      definition: hash(text),
      path: site.pathOf(path),
      run: () => ({ bytes: Buffer.from(text) }),
    }
    return [path, { source: 'site.sitemap', build: () => cachedFile(engine, namespace, rule) }]
  })
}

// `site.search`: an index of the site's pages, which the search box reads in the browser.
import {
  enterSite,
  warningsOf,
  type ExtractedPage,
  type Site,
  type SitePlugin,
} from '../../site/index.ts'
import { scriptTag, styleTag } from '../browser-files.ts'
import type { PluginOptions } from '../options.ts'
import type { Extracted, Indexer } from './indexer.ts'

const SETTING = 'site.search'
/** How box.tsx starts. */
const BOX = '<search class="site-search"'

export function search(site: Site, options: PluginOptions): SitePlugin | undefined {
  site.defineSetting(SETTING, String(options.search))
  if (!options.search) return undefined

  // A build that changes nothing never loads it.
  const indexer = (): Indexer =>
    site.once((require('./indexer.ts') as typeof import('./indexer.ts')).Indexer)
  return {
    name: 'search',
    head: (html, basePath) =>
      html.includes(BOX) ? styleTag('search', basePath) + scriptTag('search', basePath) : '',
    extract: (page) => indexer().extract(page),
    outputs: (pages) => indexer().outputs(pages as ExtractedPage<Extracted | undefined>[]),
  }
}

/** For a search box: whether its site has an index. If the option is not set at all, it warns. */
export function hasSearchIndex({ warn }: { warn: boolean }): boolean {
  const { site, recording } = enterSite('Search')
  const [key, value] = site.settingInput(SETTING)
  recording.note(key, value)
  if (warn && value === 'undefined') {
    warningsOf(site, recording).push({
      severity: 'warning',
      message: '<Search /> shows nothing, as the site has no search index.',
      hint: 'Set `search: true` under `site` in make.ts.',
    })
  }
  return value === 'true'
}

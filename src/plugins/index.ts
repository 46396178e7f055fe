// Every format and feature of a site. To add one, write a file that makes a SitePlugin, and list it.
import type { Site, SitePlugin } from '../site/index.ts'
import { assets } from './bundle/assets.ts'
import { copies } from './copy/plugin.ts'
import { folders } from './folders.ts'
import { linkCheck } from './link-check/plugin.ts'
import { links } from './links/plugin.ts'
import { markdownFormat } from './markdown/plugin.ts'
import type { PluginOptions } from './options.ts'
import { plainLayout } from './plain-layout.ts'
import { projectPlugins } from './project/plugins.ts'
import { redirects } from './redirects.ts'
import { search } from './search/plugin.ts'
import { sitemap } from './sitemap.ts'
import { tsx } from './tsx/plugin.ts'

export { asset } from './bundle/assets.ts'
export { PAGES_FOLDER, SITE_FOLDERS } from './folders.ts'
export { markdown } from './markdown/function.ts'
export { checkSiteOptions, type SiteOptions } from './options.ts'
export type { MarkdownParser, Plugin } from './project/api.ts'
export { hasSearchIndex } from './search/plugin.ts'
export { pageExport } from './tsx/page-export.ts'
export { usualOutput } from './usual-output.ts'

/** Gives nothing for a feature that the options leave off. */
type PluginFactory = (site: Site, options: PluginOptions) => SitePlugin | SitePlugin[] | undefined

/** Each hook is called on the plug-ins in this order. */
const FACTORIES: PluginFactory[] = [
  projectPlugins,
  // Mounts and layouts.
  folders,
  plainLayout,
  // Formats. Copies take whatever is left.
  markdownFormat,
  tsx,
  copies,
  // Features.
  links,
  assets,
  redirects,
  search,
  sitemap,
  linkCheck,
]

export function createPlugins(site: Site, options: PluginOptions): SitePlugin[] {
  return FACTORIES.flatMap((create) => create(site, options) ?? [])
}

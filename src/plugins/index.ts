// Every format and feature of a site. To add one, write a file that makes a SitePlugin, and list it.
import type { Site, SitePlugin } from '../site/index.ts'
import { browserFiles } from './browser-files.ts'
import { assets } from './bundle/assets.ts'
import { copies } from './copy/plugin.ts'
import { docs } from './docs/plugin.ts'
import { themeFiles } from './docs/theme-files.ts'
import { folders } from './folders.ts'
import { frontPage } from './front-page.ts'
import { images } from './images/plugin.ts'
import { linkCheck } from './link-check/plugin.ts'
import { linkedFiles } from './links/linked-files.ts'
import { links } from './links/plugin.ts'
import { markdownFormat } from './markdown/plugin.ts'
import { mdx } from './mdx/plugin.ts'
import { withSourceDefaults, type PluginOptions } from './options.ts'
import { plainLayout } from './plain-layout.ts'
import { projectPlugins } from './project/plugins.ts'
import { redirects } from './redirects.ts'
import { search } from './search/plugin.ts'
import { sitemap } from './sitemap.ts'
import { overlookedSource } from './source/overlooked.ts'
import { sourceFolder } from './source/plugin.ts'
import { tsx } from './tsx/plugin.ts'

export { asset } from './bundle/assets.ts'
export { PAGES_FOLDER, SITE_FOLDERS } from './folders.ts'
export { FOLDER as PICTURES_FOLDER } from './images/pictures.ts'
export { image } from './images/plugin.ts'
export { markdown } from './markdown/function.ts'
export { checkSiteOptions, type SiteOptions } from './options.ts'
export type { MarkdownParser, Plugin } from './project/api.ts'
export { Search } from './search/box.tsx'
export { findSourceFolder } from './source/find.ts'
export { pageExport } from './tsx/page-export.ts'
export { usualOutput } from './usual-output.ts'

/** Gives nothing for a feature that the options leave off. */
type PluginFactory = (site: Site, options: PluginOptions) => SitePlugin | SitePlugin[] | undefined

/** Each hook is called on the plug-ins in this order. */
const FACTORIES: PluginFactory[] = [
  projectPlugins,
  // Mounts and layouts.
  folders,
  sourceFolder,
  plainLayout,
  // Formats. Copies take whatever is left.
  markdownFormat,
  mdx,
  tsx,
  copies,
  // Features.
  links,
  linkedFiles,
  images,
  assets,
  browserFiles,
  redirects,
  frontPage,
  overlookedSource,
  docs,
  search,
  themeFiles,
  sitemap,
  linkCheck,
]

export function createPlugins(site: Site, options: PluginOptions): SitePlugin[] {
  const resolved = withSourceDefaults(options)
  return FACTORIES.flatMap((create) => create(site, resolved) ?? [])
}

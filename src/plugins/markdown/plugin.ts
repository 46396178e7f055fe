// The format of Markdown documents. Start here: converter.ts gives a site's texts to renderer.ts,
// whose parser is made of the features in features.ts. page/ adds what their markup needs.
import { documentFormat, type Site, type SitePlugin, type Syntax } from '../../site/index.ts'
import type { PluginOptions } from '../options.ts'
import { Converter } from './converter.ts'
import { openingTitle } from './opening-title.ts'
import { pageSupport } from './page/plugin.ts'

export const MARKDOWN = /\.(?:md|markdown)$/i

export function markdownFormat(site: Site, options: PluginOptions): SitePlugin[] {
  const converter = new Converter(site, options)
  const syntax: Syntax = {
    parse: (text, job) => converter.convert(text, job),
    openingTitle: (text, job) => openingTitle(text, (start) => converter.convert(start, job)),
    prefetch: (text) => converter.prefetch(text),
  }
  const format: SitePlugin & { converter: Converter } = {
    name: 'Markdown',
    format: documentFormat(site, MARKDOWN, syntax),
    close: () => converter.close(),
    // For `converterOf` to find.
    converter,
  }
  return [format, pageSupport()]
}

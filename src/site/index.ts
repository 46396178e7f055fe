// Turns sources into pages, and publishes them. It is a client of the engine, and it names no
// format and no feature: those are plug-ins. Start with provider.ts and plugin.ts.
export { Collections } from './collections/collections.ts'
export { Fields } from './collections/fields.ts'
export { identityOf } from './collections/list.ts'
export { shareInputs } from './collections/reads.ts'
export type { Entry, Query } from './collections/types.ts'
export { DocumentLoader } from './content/load-document.ts'
export { preprocessed } from './content/body.ts'
export { decodeData, encodeData } from './content/data.ts'
export type { Body, BodyText, Document, Heading, Syntax } from './content/document.ts'
export { embeddable } from './content/embed.ts'
export {
  isDraft,
  normalizeFrontMatter,
  parseFrontMatter,
  type FrontMatter,
} from './content/front-matter.ts'
export { fenceLine, splitSource } from './content/split.ts'
export { enterSite, pageOf, warningsOf } from './current.ts'
export {
  extensionOf,
  isHtml,
  isWebFile,
  pageOutput,
  pathFault,
  permalinkOutput,
  urlOf,
  withoutExtension,
} from './discover/addresses.ts'
export type { Source } from './discover/source.ts'
export { absoluteUrl, collection, neighbors, today } from './functions.ts'
export { Job } from './job.ts'
export { isPage } from './page.ts'
export type { Copy, LateOutput, Page, PlannedOutput, Rendered } from './page.ts'
export type {
  BuiltSite,
  DocumentText,
  ExtractedPage,
  Format,
  HtmlPage,
  LazyFile,
  LinkedFile,
  Mount,
  OutputFiles,
  SitePlugin,
} from './plugin.ts'
export { isSiteNamespace, SiteProvider } from './provider.ts'
export { checkOutFolder } from './publish/out-folder.ts'
export { LATE_OUTPUTS } from './publish/plugin-files.ts'
export { documentFormat } from './render/document-page.ts'
export type { DocsOptions, Layout, LayoutProps, NavItem, PageProps } from './render/props.ts'
export { runBuiltIn, runInModule, runInScript, settled, takeTurn } from './render/run.ts'
export { exportedDocType, stringify } from './render/stringify.ts'
export { LOCAL_URL, NO_ADDRESS } from './settings.ts'
export { BASE_URL, SITE, Site } from './site.ts'

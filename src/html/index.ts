// Pure functions over markup and CSS: finding and rewriting URLs.
export {
  decodePercents,
  encodePath,
  isAbsolute,
  isRelative,
  isRootRelative,
  resolveAgainst,
  splitSuffix,
} from './address.ts'
export { mapCssUrls } from './css.ts'
export { absolutizeUrls, finishDocument, scanDocument, type DocumentLinks } from './document.ts'
export { addToHead } from './head.ts'
export { mapImportMaps, mapManifestUrls } from './json.ts'
export { mapTags, mapUrls } from './rewrite.ts'
export { textOf } from './text.ts'

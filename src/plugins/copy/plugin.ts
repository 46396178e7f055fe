// The last format: a source that no other format takes is published as it is.
import type { SitePlugin } from '../../site/index.ts'
import { frontMatterWarnings } from './front-matter.ts'

/** YAML starts with `---` by right, and media are too many and too large to open for nothing. */
const NO_FRONT_MATTER =
  /\.(ya?ml|a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|m4a|wav|ogg|webm|pdf|wasm|zip|gz)$/i

export function copies(): SitePlugin {
  return {
    name: 'copies',
    format: {
      matches: () => true,
      outputsOf(source) {
        const copy = { output: source.name, source }
        if (source.isVerbatim || NO_FRONT_MATTER.test(source.name)) return [copy]
        return [{ ...copy, inspect: (bytes) => frontMatterWarnings(bytes, source.path) }]
      },
    },
  }
}

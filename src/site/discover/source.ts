// What a mount gives the site.
import type { FrontMatter } from '../content/front-matter.ts'

/** A file that the user wrote, as a mount offers it to the site. */
export interface Source {
  /** Its real path in the project, as messages show it: `pages/blog/a.md`. */
  path: string
  /** Its mounted name, from the site's root and in NFC, as globs see it: `blog/a.md`. */
  name: string
  /** It is published as it is, whatever its extension says. */
  isVerbatim?: boolean
  /** It was written for another tool, so a harmless fault that those let pass is only a warning. */
  isForeign?: boolean
  /** The text of a document that has no file, such as a folder's listing. No glob matches it. */
  text?: string
  /** A mount's own rule for a document's output. Without an answer, the usual rule applies. */
  outputFor?(data: FrontMatter): string | undefined
  /** A mount's own reasons to take a document for a draft. */
  isDraft?(data: FrontMatter): boolean
}

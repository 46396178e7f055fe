// The rules by which tools make an id from a heading's text. A site keeps the rule of the tool that
// it comes from, so that links to its headings keep working.
import { slug as githubSlug } from 'github-slugger'

interface Rule {
  /** May give ''. */
  slug(text: string): string
  /** The id for a heading that leaves an empty slug. */
  fallback: string
  /** What goes between a repeated slug and its number. */
  separator: string
}

const RULES = {
  github: { slug: (text) => githubSlug(text), fallback: 'section', separator: '-' },
  /** Python-Markdown's `toc` extension keeps only ASCII. */
  mkdocs: {
    slug: (text) =>
      text
        .normalize('NFKD')
        .replace(/[^\w \t\n-]/g, '')
        .trim()
        .toLowerCase()
        .replace(/[-\s]+/g, '-'),
    fallback: '_1',
    separator: '_',
  },
  /** What MkDocs projects choose with `slugify`, to keep other scripts. */
  pymdownx: {
    slug: (text) =>
      text
        .normalize('NFC')
        .trim()
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-'),
    fallback: '_1',
    separator: '_',
  },
} satisfies Record<string, Rule>

export type HeadingIdRule = keyof typeof RULES

/** Gives a function that makes the ids of one document, none of them twice and none in `taken`. */
export function headingIdMaker(name: HeadingIdRule, taken: Set<string>): (text: string) => string {
  const { slug, fallback, separator } = RULES[name] as Rule
  const repeats = new Map<string, number>()
  return (text) => {
    const written = slug(text)
    let id = written || fallback
    // Python-Markdown numbers an empty slug as it is: _1, _2.
    const stem = written || (fallback.startsWith(separator) ? '' : fallback)
    let count = repeats.get(stem) ?? 0
    while (taken.has(id)) id = `${stem}${separator}${++count}`
    repeats.set(stem, count)
    taken.add(id)
    return id
  }
}

// Works out which terms a page has, and how much each says about it.
import { letterOf, MAX_WEIGHT, type PageText } from './format.ts'
import { hashOfTerm, indexTerms, KEY_LENGTH, wordPattern } from './terms.ts'

/**
 * A page's terms are cached in this many groups, by their hash. An edit changes few of them, and
 * only the shards of those groups are made again.
 */
export const GROUPS = 64

const TITLE_WEIGHT = 12
const HEADING_WEIGHT = 5
/** The weight that a term in the text nears as it is repeated. */
const TEXT_WEIGHT = MAX_WEIGHT - TITLE_WEIGHT - HEADING_WEIGHT

interface Term {
  text: string
  group: number
  /** These are for the page that is being weighed. */
  count: number
  bonus: number
}

/** Most words come up on many pages, so it keeps their terms for the whole build. */
export class Weigher {
  readonly #termsOfWord = new Map<string, Term[]>()
  readonly #terms = new Map<string, Term>()
  #onPage: Term[] = []

  /** Each group is a list such as `cfoo abar `: a weight's letter, a term and a space. */
  weigh({ title, sections }: PageText): string[] {
    this.#onPage = []
    this.#count(sections.map(([, heading]) => heading).join(' '), HEADING_WEIGHT)
    this.#count(`${title} ${shortPrefixes(title).join(' ')}`, TITLE_WEIGHT)
    let words = 0
    for (const [, , text] of sections) words += this.#count(text, 0)

    // As in BM25, a long page needs more mentions. The steps are coarse so that few edits cross one.
    const halfway = 2 ** Math.round(Math.log2(Math.max(words, 100) / 100) / 2)
    const groups = Array.from({ length: GROUPS }, (): string[] => [])
    for (const term of this.#onPage) {
      const weight = term.bonus + Math.floor((TEXT_WEIGHT * term.count) / (term.count + halfway))
      groups[term.group]!.push(`${letterOf(weight)}${term.text} `)
      term.count = term.bonus = 0
    }
    return groups.map((group) => group.sort().join(''))
  }

  /** Counts the terms of a text, and gives each the bonus once. Returns the number of words. */
  #count(text: string, bonus: number): number {
    const words = text.match(wordPattern(text)) ?? []
    for (const word of words) {
      for (const term of this.#termsOf(word)) {
        if (term.count++ === 0) this.#onPage.push(term)
        if (term.bonus < bonus) term.bonus += bonus
      }
    }
    return words.length
  }

  #termsOf(word: string): Term[] {
    let terms = this.#termsOfWord.get(word)
    if (!terms) {
      terms = indexTerms(word).map((text) => this.#term(text))
      this.#termsOfWord.set(word, terms)
    }
    return terms
  }

  #term(text: string): Term {
    let term = this.#terms.get(text)
    if (!term) {
      term = { text, group: hashOfTerm(text) % GROUPS, count: 0, bonus: 0 }
      this.#terms.set(text, term)
    }
    return term
  }
}

/** With these as terms, the first two letters of a query already find titles. */
function shortPrefixes(title: string): string[] {
  const words = title.match(wordPattern(title)) ?? []
  return words.map((word) => [...word].slice(0, KEY_LENGTH - 1).join(''))
}

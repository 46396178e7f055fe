// Runs in the browser: chooses the section of a page that suits a query, and marks the words in it.
import type { PageText, Section } from '../format.ts'
import { fold, indexTerms, isUnspaced, wordPattern } from '../terms.ts'

const EXCERPT_LENGTH = 150
/** How much of the excerpt comes before the word that it is for. */
const LEAD = 36

/** Where a term of the query is in a text. */
interface Match {
  start: number
  end: number
  term: string
}

function matchesIn(text: string, terms: string[]): Match[] {
  const matches: Match[] = []
  for (const { 0: word, index } of text.matchAll(wordPattern(text))) {
    const folded = fold(word)
    for (const term of terms) {
      let at = folded.indexOf(term)
      if (at < 0) continue
      if (isUnspaced(word) && folded.length === word.length) {
        for (; at >= 0; at = folded.indexOf(term, at + 1)) {
          matches.push({ start: index + at, end: index + at + term.length, term })
        }
      } else if (indexTerms(word).some((own) => own.startsWith(term))) {
        matches.push({ start: index, end: index + word.length, term })
      }
    }
  }
  return matches.sort((a, b) => a.start - b.start)
}

const countTerms = (matches: Match[]): number => new Set(matches.map(({ term }) => term)).size

/** The start of a page whose title says it all. Otherwise the section with most of the terms. */
export function bestSection({ title, sections }: PageText, terms: string[]): Section {
  const inTitle = matchesIn(title, terms)
  if (countTerms(inTitle) === terms.length) {
    return ['', '', sections.find(([, , text]) => text !== '')?.[2] ?? '']
  }
  const scores = sections.map(([, heading, text]) => {
    const inHeading = matchesIn(heading, terms)
    const inText = matchesIn(text, terms)
    return (
      countTerms([...inTitle, ...inHeading, ...inText]) * 100 +
      countTerms(inHeading) * 20 +
      countTerms(densest(inText)) * 10 +
      Math.min(inText.length, 9)
    )
  })
  return sections[scores.indexOf(Math.max(...scores))]!
}

/** The first run of matches that fits in an excerpt and has the most terms. */
function densest(matches: Match[]): Match[] {
  let best: Match[] = []
  matches.forEach(({ start }, at) => {
    const run = matches.slice(at, at + 20).filter(({ end }) => end - start < EXCERPT_LENGTH - LEAD)
    if (countTerms(run) > countTerms(best)) best = run
  })
  return best
}

export function excerptOf(text: string, terms: string[]): string {
  const first = densest(matchesIn(text, terms))[0]?.start ?? 0
  let start = Math.max(0, first - LEAD)
  // Start at a word, if the text has spaces.
  if (start > 0) start += text.slice(start, first).indexOf(' ') + 1
  const end = start + EXCERPT_LENGTH
  const whole = text.slice(start, end).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '')
  return (start > 0 ? '…' : '') + whole + (end < text.length ? '…' : '')
}

/** Text and `<mark>` elements. Nothing is ever parsed as HTML. */
export function marked(text: string, terms: string[]): (string | HTMLElement)[] {
  const parts: (string | HTMLElement)[] = []
  let at = 0
  for (const { start, end } of matchesIn(text, terms)) {
    if (end <= at) continue
    if (start > at || at === 0) parts.push(text.slice(at, start), document.createElement('mark'))
    ;(parts.at(-1) as HTMLElement).append(text.slice(Math.max(start, at), end))
    at = end
  }
  return [...parts, text.slice(at)]
}

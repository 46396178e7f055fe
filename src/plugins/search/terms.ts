// Turns text into the terms of the index. The build and the browser both run this file, so a query
// and a page agree on what a word is.

/** Scripts that put no space between words, or as Korean does, none before an ending. */
const UNSPACED =
  '\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005\\u3041-\\u30fa\\u30fc-\\u30ff' +
  '\\u3400-\\u9fff\\uac00-\\ud7a3\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{3ffff}'
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u')

/** A word is a version such as 1.2.3, a run of an unspaced script, or a run of other letters. */
const VERSION = '\\d+(?:\\.\\d+)+'
const ASCII_WORD = new RegExp(`${VERSION}|\\w+`, 'g')
let anyWord: RegExp | undefined

/** Matches the words of a text. Unicode's classes are slow, so text with no use for them is spared. */
export function wordPattern(text: string): RegExp {
  if (!/[^\0-\x7f\u2010-\u2027]/.test(text)) return ASCII_WORD
  const letter = `[\\p{L}\\p{N}\\p{M}_]`
  return (anyWord ??= new RegExp(`${VERSION}|[${UNSPACED}]+|(?:(?![${UNSPACED}])${letter})+`, 'gu'))
}

/** Longer words are hashes and the like. They are found by their start. */
const MAX_LENGTH = 32

/** Lower case, with no accents, no Hebrew or Arabic vowel marks, and no wide forms. */
export function fold(word: string): string {
  if (!/[^\0-\x7f]/.test(word)) return word.toLowerCase()
  const marks = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g
  return word.normalize('NFKD').toLowerCase().replace(marks, '').normalize('NFC')
}

export function isUnspaced(word: string): boolean {
  return STARTS_UNSPACED.test(word)
}

/** What to look up for a word of a query. Each is a prefix, and a page must have them all. */
export function queryTerms(word: string): string[] {
  const letters = [...fold(word).replace(/^_+/, '')]
  if (!isUnspaced(word) || letters.length < 2) {
    return letters.length > 0 ? [letters.slice(0, MAX_LENGTH).join('')] : []
  }
  return letters.slice(1).map((letter, at) => letters[at] + letter)
}

/**
 * What a word of a page is found by. A name from code also has its parts: `maxRetries` has `max`
 * and `retries`. Unspaced text has each pair of characters, and its last character.
 */
export function indexTerms(word: string): string[] {
  if (word.length <= MAX_LENGTH && /^[A-Za-z][a-z]*$/.test(word)) return [word.toLowerCase()]
  const parts = isUnspaced(word)
    ? [...fold(word)].slice(-1)
    : word.replace(/^v(?=\d)/, 'v_').split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/)
  return [...new Set([word, ...parts].flatMap(queryTerms))]
}

/** A prefix that is shorter than this finds only whole words, and words in titles. */
export const KEY_LENGTH = 3

/** Terms that start alike have one hash, so that one shard answers for a prefix. */
export function hashOfTerm(term: string): number {
  return hashOfText(term.slice(0, term < '\u0e00' || !isUnspaced(term) ? KEY_LENGTH : 1))
}

export function hashOfText(text: string): number {
  let sum = 1
  for (let at = 0; at < text.length; at++) {
    sum = Math.imul(sum ^ text.charCodeAt(at), 0x9e3779b1)
    sum ^= sum >>> 15
  }
  return sum >>> 0
}

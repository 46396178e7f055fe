/** ` Did you mean "x"?` if one of the names is close to `wrong`, and otherwise nothing. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  const { distance } = require('fastest-levenshtein') as typeof import('fastest-levenshtein')
  let best: string | undefined
  let limit = Math.max(2, Math.floor(wrong.length / 3)) + 1
  for (const name of names) {
    const edits = distance(wrong.toLowerCase(), name.toLowerCase())
    if (edits < limit && edits < wrong.length) [best, limit] = [name, edits]
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`
}

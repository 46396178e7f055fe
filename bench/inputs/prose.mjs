// Made-up text from a seed. It has the characters that a renderer must escape, about as often as real text does.
const vocabulary = `
  the of and to in is that for with as on by from at which when each every page site build cache file rule source output
  layout link change folder browser reader writer server request archive chapter example measure question language
  pattern network morning garden river window mountain journey kitchen library harbour market winter signal engine
  small quick plain quiet early whole simple careful honest useful writes reads keeps makes finds shows holds needs
  café naïve`
  .trim()
  .split(/\s+/)
const needEscapes = ['R&D', 'x < y', '"so"', "it's"]

export function createProse(seed) {
  let state = seed
  /** A whole number under `limit`, from a linear congruential generator's high bits. */
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = (list) => list[below(list.length)]
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
  const capital = (text) => text[0].toUpperCase() + text.slice(1)
  const words = (count) => times(count, () => pick(vocabulary)).join(' ')
  const sentence = () =>
    `${capital(words(4 + below(5)))} ${below(4) ? words(1) : pick(needEscapes)} ${words(3)}.`
  return {
    below,
    times,
    words,
    sentence,
    title: () => capital(words(3 + below(3))),
    paragraph: (sentences) => times(sentences, sentence).join(' '),
    date: () => new Date(Date.UTC(2015, 0, 1 + below(3650))).toISOString().slice(0, 10),
  }
}

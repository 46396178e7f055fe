import { abbr } from '@mdit/plugin-abbr'
import { mark } from '@mdit/plugin-mark'
import ins from 'markdown-it-ins'
import { html, inline } from './helpers.ts'

test.each(['=', '@', '|', '§', '《', '🔑'])("a plug-in's rule for %s fires", (character) => {
  const extend = (parser) =>
    parser.inline.ruler.push('mine', (state, silent) => {
      if (!state.src.startsWith(character, state.pos)) return false
      if (!silent) state.push('html_inline', '', 0).content = '<wbr>'
      state.pos += character.length
      return true
    })
  expect(inline(`a 🎉 b${character}c`, { extend })).toBe('a 🎉 b<wbr>c')
})

test('published plug-ins work beside our own features', () => {
  const extend = (parser) => parser.use(mark).use(ins).use(abbr)
  expect(inline('==a== ++b++ CSS :tada:\n\n*[CSS]: Styles', { extend, extras: true })).toBe(
    '<mark>a</mark> <ins>b</ins> <abbr title="Styles">CSS</abbr> 🎉',
  )
})

test("a plug-in's highlighter is used, and gets the language and the options apart", () => {
  const extend = (parser) => parser.set({ highlight: (_code, ...info) => info.slice(0, 2).join() })
  expect(html('```js{2}\na\n```', { extend, highlight: true })).toBe(
    '<pre><code class="language-js">js,{2}</code></pre>',
  )
})

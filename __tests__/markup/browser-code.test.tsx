import { transformSync } from 'esbuild'
import { setMarkupHooks } from '../../src/markup/index.ts'

// The real terser, with its calls counted.
const minify = jest.fn(jest.requireActual('terser').minify_sync)
jest.doMock('terser', () => ({ minify_sync: minify }))

/** A function with exactly this source, which the test's own compiler has not touched. */
const fromSource = (source) => (0, eval)(`(${source})`)
const handlerOf = (handler) => /onclick="(.*)"/s.exec(`${(<a onclick={handler} />)}`)[1]

afterEach(() => setMarkupHooks(undefined))

test('a function attribute is minified and called', () => {
  const button = <button onclick={() => alert('1')}>Go</button>
  for (const type of ['html', 'xml', 'xhtml']) {
    expect(button.stringify(type)).toBe(`<button onclick="(()=>alert('1'))()">Go</button>`)
  }
})

test.each([
  ['(event) => log(event.type)', '(e=>log(e.type))(event)'],
  ['async () => { await save() }', '(async()=>{await save()})()'],
  ['async (...all) => log(all)', '(async(...a)=>log(a))(event)'],
  ['async event => log(event)', '(async a=>log(a))(event)'],
  [
    'function () { this.remove(); return false }',
    'return(function(){return this.remove(),!1}).call(this,event)',
  ],
  [
    'async function named () { await this.play() }',
    'return(async function(){await this.play()}).call(this,event)',
  ],
  ['{ toggle() { this.click() } }.toggle', 'return(function(){this.click()}).call(this,event)'],
  [
    '{ async toggle() { this.click() } }.toggle',
    'return(async function(){this.click()}).call(this,event)',
  ],
  ['() => { // note\n log(a < b && `"`) }', `(()=>{log(a&lt;b&amp;&amp;'&quot;')})()`],
  ['() => {}', '(()=>{})()'],
])('%s', (source, code) => {
  // Which letter a parameter gets is the minifier's business.
  const withoutLetters = (text) => text.replace(/\b[a-z]\b/g, '_')
  expect(withoutLetters(handlerOf(fromSource(source)))).toBe(withoutLetters(code))
})

test('<script IIFE> calls each function, and the attribute is never written', () => {
  const element = (
    <div onclick={() => console.log(0)}>
      <script IIFE>
        {() => console.log(1)}
        {'first() // text'}
        {() => {
          console.log(2)
          console.log(3)
        }}
      </script>
      <script IIFE={false}>{fromSource('function declared() {}')}</script>
    </div>
  )
  expect(`${element}`).toBe(
    '<div onclick="(()=>console.log(0))()">' +
      '<script>(()=>console.log(1))();first() // text\n;(()=>{console.log(2),console.log(3)})();</script>' +
      '<script>function declared() {}</script></div>',
  )
  for (const type of ['xml', 'xhtml']) expect(element.stringify(type)).not.toContain('IIFE')
})

test('the helper that keeps function names does not reach the browser', () => {
  const source =
    'handler = () => { const a = () => 1; function b() { return 2 } class C {} log(a, b, C, a() + b()) }'
  const { code } = transformSync(source, { keepNames: true })
  const handler = new Function(`let handler; ${code}; return handler`)()
  expect(`${handler}`).toContain('__name(')
  const log = jest.fn()
  new Function('log', handlerOf(handler))(log)
  expect(log.mock.calls[0][3]).toBe(3)
})

test('a helper that cannot be removed is an error', () => {
  const { code } = transformSync('handler = async () => { await save() }', { target: 'es2016' })
  expect(() => handlerOf(new Function(`let handler; ${code}; return handler`)())).toThrow(
    'its helper __async into',
  )
  expect(handlerOf(fromSource('() => log("__async()")'))).toContain('__async')
})

test.each([
  [parseInt, 'A built-in or bound function has no source for the onclick handler.'],
  [(() => {}).bind(null), 'A built-in or bound function'],
  [class {}, 'A class or a generator cannot be the onclick handler'],
  [function* () {}, 'A class or a generator'],
])('%p is refused', (handler, message) => expect(() => handlerOf(handler)).toThrow(message))

test('each distinct function is minified once, and the host checks every use', () => {
  const uses = []
  setMarkupHooks({ warn() {}, checkScript: (source, where) => uses.push([source, where]) })
  const source = '() => onlyHere()'
  minify.mockClear()
  handlerOf(fromSource(source))
  handlerOf(fromSource(source))
  ;(<script IIFE>{fromSource(source)}</script>).stringify()
  expect(minify).toHaveBeenCalledTimes(1)
  expect(uses).toEqual([
    ...Array(2).fill([source, 'the onclick handler']),
    [source, 'the IIFE script'],
  ])
})

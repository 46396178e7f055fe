import { jsxDEV } from '../../src/jsx-dev-runtime.ts'
import { jsxs } from '../../src/jsx-runtime.ts'
import {
  createElement as h,
  Fragment,
  htmlFragment,
  isElement,
  raw,
  React,
  render,
  renderNow,
  setMarkupHooks,
} from '../../src/markup/index.ts'
import { collectWarnings } from './warnings.ts'

const takeWarnings = collectWarnings()
const TYPES = ['html', 'xml', 'xhtml']

describe('children', () => {
  test.each([
    [[null, undefined, true, false, ''], ''],
    [[0, -1.5, 2n], '0-1.52'],
    ['<b>&"', '&lt;b&gt;&amp;"'],
    [raw('<b>&'), '<b>&'],
    [[['a', [<i />]], new Set(['b'])], 'a<i></i>b'],
    [h(React.Fragment, null, 'a', <>b</>), 'ab'],
    [new URL('https://e.test/?a&b'), 'https://e.test/?a&amp;b'],
  ])('%#: %s', (child, html) => expect(`${(<p>{child}</p>)}`).toBe(`<p>${html}</p>`))

  test('a generator gives its items every time', () => {
    const list = <p>{['a', 'b'].values()}</p>
    expect([`${list}`, `${list}`]).toEqual(['<p>ab</p>', '<p>ab</p>'])
  })

  test.each([
    [{ title: 'x' }, 'A child cannot be an object {title}.'],
    [
      JSON.parse('{"tag":"script","props":{},"content":"x"}'),
      'A child cannot be an object {tag, props, content}.',
    ],
    [Object.create(null), 'A child cannot be an object {}.'],
    [Buffer.from('x'), 'A child cannot be binary data.'],
    [Symbol('x'), 'A child cannot be a symbol.'],
    [() => 'x', 'A function cannot be a child.'],
    [
      Promise.resolve('x'),
      'stringify() cannot wait for a promise. Use `await render(node)`.\n  In <p>',
    ],
    [h(async function Posts() {}), 'stringify() cannot wait for the async component <Posts>.'],
  ])('%#: is refused', (child, message) => {
    for (const type of TYPES) expect(() => (<p>{child}</p>).stringify(type)).toThrow(message)
  })

  test('raw() wants a string', () => expect(() => raw(undefined)).toThrow('was given undefined'))

  test('nodes from another copy of the package render', () => {
    jest.isolateModules(() => {
      const other = require('../../src/markup/index.ts')
      const sheet = other.createElement('style', null, new other.StyleSheet({ a: { b: 'c' } }))
      const element = other.createElement(other.Fragment, null, sheet, other.raw('<hr>'))
      expect([element instanceof React, isElement(element)]).toEqual([false, true])
      expect(`${(<div>{element}</div>)}`).toBe('<div><style>a{b:c}</style><hr></div>')
    })
  })
})

describe('components', () => {
  function callOf(make) {
    let call
    make((...args) => void (call = args))
    return call
  }

  test('get their children as arguments and as a prop, under every transform', () => {
    const several = [{ a: 1, children: ['x', 'y'] }, 'x', 'y']
    expect(callOf((C) => <C a={1}>x{'y'}</C>)).toEqual(several)
    expect(callOf((C) => React.createElement(C, { a: 1 }, 'x', 'y'))).toEqual(several)
    expect(callOf((C) => jsxDEV(C, { a: 1, children: ['x', 'y'] }, undefined, true))).toEqual(
      several,
    )
    expect(callOf((C) => <C>{['x']}</C>)).toEqual([{ children: ['x'] }, ['x']])
    expect(callOf((C) => h(C, null, ['x']))).toEqual([{ children: ['x'] }, ['x']])
    expect(callOf((C) => <C key="k" />)).toEqual([{ key: 'k' }])
    expect(callOf((C) => h(C, null))).toEqual([{}])
  })

  test('run at once, so a parent can look at what they returned', () => {
    const Title = ({ text }) => <h1 id="top">{text}</h1>
    const { tag, props, children } = <Title text="Hi" />
    expect([tag, props.id, children]).toEqual(['h1', 'top', ['Hi']])
    expect(`${new React('p', { id: 'a' }, 'b', 'c')}`).toBe('<p id="a">bc</p>')
  })

  test('may return any child', () => {
    const Echo = ({ value }) => value
    expect(['<', null, [1, 2]].map((value) => (<Echo value={value} />).stringify())).toEqual([
      '&lt;',
      '',
      '12',
    ])
  })

  test('one that was never imported is named as the cause', () => {
    const Missing = undefined
    expect(() => <Missing />).toThrow(
      'A tag must be a name or a function, and this one is undefined.',
    )
  })
})

describe('render', () => {
  test('resolves an async layout with an async child', async () => {
    const Layout = async ({ children }) => <main>{children}</main>
    const Post = async ({ title }) => <h1>{await title}</h1>
    expect(await render(h(Layout, null, <Post title={Promise.resolve('<Hi>')} />))).toBe(
      '<main><h1>&lt;Hi&gt;</h1></main>',
    )
  })

  test('resolves promises wherever they stand, in every type', async () => {
    async function* lines() {
      yield '\n'
      yield Promise.resolve(<b />)
    }
    const tree = (wrap, items) => (
      <div id={wrap('"')} lang={wrap(null)} hidden={wrap(false)} style={wrap({ top: 0 })}>
        <script type={wrap('importmap')}>{['"</scr', wrap('ipt>"')]}</script>
        <pre>{items}</pre>
        <i>{wrap(null)}</i>
        {h(() => wrap([wrap('deep')]))}
      </div>
    )
    const waiting = tree((value) => Promise.resolve(value), lines())
    for (const type of TYPES)
      expect(await render(waiting, type)).toBe(
        tree((value) => value, ['\n', <b />]).stringify(type),
      )
  })

  test('reads an iterable that makes new promises each time', async () => {
    const fresh = { [Symbol.iterator]: () => [Promise.resolve('a')].values() }
    expect(await render(<p>{[fresh, fresh]}</p>)).toBe('<p>aa</p>')
  })

  test('runs async siblings at the same time, and keeps their order', async () => {
    let release
    const gate = new Promise((resolve) => (release = resolve))
    const First = async () => gate.then(() => 'first')
    const Second = async () => (release(), 'second')
    expect(await render([<First />, <Second />])).toBe('firstsecond')
  })

  test('rejects with the first failure, and leaves no other unhandled', async () => {
    const Broken = async ({ n }) => Promise.reject(new Error(`broken ${n}`))
    await expect(render([<Broken n={1} />, <Broken n={2} />])).rejects.toThrow('broken 1')
  })

  test('warns once for each occurrence, though it starts again after a promise', async () => {
    await render([<p className="a" />, Promise.resolve(<p className="a" />)])
    expect(takeWarnings()).toHaveLength(2)
  })

  test('renderNow is synchronous until a promise appears', async () => {
    expect(renderNow(<p />)).toBe('<p></p>')
    await expect(renderNow(<p>{Promise.resolve(1)}</p>)).resolves.toBe('<p>1</p>')
  })

  test('with no host, each distinct warning is printed once', () => {
    setMarkupHooks(undefined)
    const printed = jest.spyOn(console, 'warn').mockImplementation(() => {})
    renderNow([<p onClick="a" />, <p onClick="b" />])
    expect(printed.mock.calls).toEqual([
      ['tsx-pages: `onClick` on <p> is written as it is. Did you mean `onclick`?'],
    ])
    printed.mockRestore()
  })
})

describe('rendered Markdown', () => {
  const body = htmlFragment('<p>a&nbsp;<br>b</p><!-- -- -->', () => '<p>feed<br></p>')

  test('is real elements with no wrapper in HTML and XHTML', () => {
    expect(`${(<main>{body}</main>)}`).toBe(`<main>${body}</main>`)
    expect((<main>{body}</main>).stringify('xhtml')).toBe('<main><p>a\u00a0<br/>b</p></main>')
  })

  test('is escaped text in RSS, and elements in the XHTML namespace', () => {
    const xhtml = 'http://www.w3.org/1999/xhtml'
    expect(renderNow(<description>{body}</description>, 'xml')).toBe(
      '<description>&lt;p&gt;feed&lt;br&gt;&lt;/p&gt;</description>',
    )
    expect(renderNow(<div xmlns={xhtml}>{body}</div>, 'xml')).toBe(
      `<div xmlns="${xhtml}"><p>feed<br/></p></div>`,
    )
    expect(renderNow(<x:div xmlns:x={xhtml}>{body}</x:div>, 'xml')).toContain(
      `<p xmlns="${xhtml}">feed`,
    )
  })

  test('loses, with a warning, only what XML cannot hold', () => {
    const sloppy = htmlFragment(
      '<o:p>a</o:p><input @click=x checked><svg><use xlink:href=#i /></svg>',
    )
    expect((<div>{sloppy}</div>).stringify('xhtml')).toBe(
      '<div>a<input checked=""/><svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">' +
        '<use xlink:href="#i"></use></svg></div>',
    )
    expect(takeWarnings()).toEqual([
      expect.stringContaining('"o:p"'),
      expect.stringContaining('"@click"'),
    ])
  })
})

describe('limits', () => {
  const TOO_DEEP = /more than 1,000 levels deep.*cycle/
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 'x')

  test.each(TYPES)('%s holds 1,000 nested elements, and refuses one more', async (type) => {
    for (const wrap of [
      (child) => <b>{child}</b>,
      (child) => h('svg', null, h(Fragment, null, [child], null)),
    ]) {
      expect(nest(1000, wrap).stringify(type)).toContain('>x<')
      expect(await render(Promise.resolve(nest(1000, wrap)), type)).toContain('>x<')
      expect(() => nest(1001, wrap).stringify(type)).toThrow(TOO_DEEP)
      await expect(render(Promise.resolve(nest(100_000, wrap)), type)).rejects.toThrow(TOO_DEEP)
    }
  })

  test.each(['div', 'title', 'script', 'table', 'svg', 'pre', Fragment])(
    'a cycle through %p is refused',
    (tag) => {
      const element = h(tag)
      const list = [element, element]
      if (tag === Fragment) element.children.push(list)
      else element.children.push(...list)
      for (const type of TYPES) expect(() => element.stringify(type)).toThrow(TOO_DEEP)
    },
  )

  test('a cycle through an array, an attribute, a promise or a component is refused', async () => {
    const list = []
    list.push(list, list)
    const props = {}
    props.title = h('p', props)
    const promise = Promise.resolve().then(() => [promise, promise])
    const Endless = () => <Endless />
    const EndlessAsync = async () => <EndlessAsync />
    for (const node of [list, props.title, promise, <EndlessAsync />])
      await expect(render(node)).rejects.toThrow(TOO_DEEP)
    expect(() => <Endless />).toThrow(TOO_DEEP)
  })

  test('a million siblings render', async () => {
    const children = Array(1e6).fill(<i />)
    const List = (_, ...items) => <p>{items}</p>
    expect(jsxs(List, { children }).stringify()).toHaveLength(7e6 + 7)
    expect(await render([Array(1e6).fill('&'), Promise.resolve('x')], 'xml')).toHaveLength(5e6 + 1)
  })
})

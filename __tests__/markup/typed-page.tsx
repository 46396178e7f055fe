// Only type-checked, by types.test.ts. Each @ts-expect-error is a mistake that the types must catch.
import {
  raw,
  React,
  render,
  Style,
  StyleSheet,
  window,
  type Child,
  type JSX,
  type Window,
} from '../../src/markup/index.ts'

const Card = ({ title, children }: { title: string; children?: Child }) => (
  <section title={title}>{children}</section>
)
const Stack = (_: { gap: number }, ...children: Child[]) => <div>{children}</div>
const Posts = async ({ children }: { children?: Child }): Promise<Child> => [
  await children,
  await render(<p />),
]
const Count = () => 3
const Button = (props: JSX.IntrinsicElements['button']) => <button {...props} />

export const page: React = (
  <html lang="en" xmlns:og="https://ogp.me/ns#">
    <head>
      <meta property="og:title" content="Home" />
      <meta http-equiv="refresh" content={5} />
      <link rel="preconnect" href={new URL('https://e.test')} crossorigin />
      <link rel="stylesheet" href={Promise.resolve('/a.css')} />
      <style>
        {{
          a: { color: 'red', '&:hover': [{ opacity: 0.5 }], '@media print': { display: 'none' } },
        }}
      </style>
      <style>
        {new StyleSheet({ '@import': ['a.css'], '@font-face': { src: 'url(a)' } })}
        {'a{}'}
      </style>
      <script IIFE>
        {() => document.querySelector('a')?.focus()}
        {async () => localStorage.setItem('a', await navigator.clipboard.readText())}
      </script>
    </head>
    <body onhashchange={(event) => event.newURL}>
      <label
        for="a"
        class="b"
        tabindex={0}
        draggable={false}
        aria-hidden
        data-n={1}
        hidden="until-found"
      />
      <input disabled checked="checked" oninput={(event) => event.currentTarget.valueAsNumber} />
      <form
        onsubmit={function (event) {
          return this.checkValidity() && event.submitter !== null
        }}
      />
      <p
        style={{ 'background-color': 'red', '--gap': 2, opacity: 0.5, width: 0, top: null }}
        onclick="go()"
      />
      <p style={[new Style('a:b'), false, { display: ['block', 'grid'] }]} />
      <svg viewBox="0 0 1 1" role="img" onclick={(event) => event.currentTarget.viewBox}>
        <use xlink:href="#a" stroke-width={2} />
        <a href="/" fill="red" />
      </svg>
      <math display="block">
        <mi mathvariant="normal">x</mi>
      </math>
      <my-widget anything={{}} onkeydown={(event) => event.key} />
      <Card title="a" key={1}>
        {[1, null, raw('<hr>'), new Set(['a']), Promise.resolve(<Count />)]}
      </Card>
      <Stack gap={1}>
        <Posts />
        <Button type="submit" />
      </Stack>
    </body>
  </html>
)

export const feed: string = (
  <feed xmlns="http://www.w3.org/2005/Atom">
    <title type="html">a</title>
    <link>https://e.test/</link>
    <atom:link href="/" />
    <pubDate isPermaLink={false} />
  </feed>
).stringify('xml')

export const mistakes = [
  // @ts-expect-error React's spelling
  <p className="a" />,
  // @ts-expect-error React's spelling
  <p onClick={() => {}} />,
  // @ts-expect-error React's spelling
  <p style={{ backgroundColor: 'red' }} />,
  // @ts-expect-error React's spelling
  <path strokeWidth={1} />,
  // @ts-expect-error no unit is added
  <p style={{ width: 10 }} />,
  // @ts-expect-error an attribute of another element
  <p href="/" />,
  // @ts-expect-error would be written, and so be true
  <input disabled="false" />,
  // @ts-expect-error would be written as "false"
  <p class={false} />,
  // @ts-expect-error a click has no key
  <p onclick={(event) => event.key} />,
  // @ts-expect-error a plain object
  <p>{{ a: 1 }}</p>,
  // @ts-expect-error a function outside a script
  <p>{() => 1}</p>,
  // @ts-expect-error a missing prop
  <Card />,
  // @ts-expect-error children for a component that takes none
  <Count>a</Count>,
  // @ts-expect-error no such type
  page.stringify('svg'),
]

export const dom = (): Window.Document => window.document
// @ts-expect-error A document is no element.
export const notElement = (): Window.HTMLElement => window.document

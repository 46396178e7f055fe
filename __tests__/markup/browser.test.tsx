import fc from 'fast-check'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { setMarkupHooks } from '../../src/markup/index.ts'
import { describeInChromium } from '../rig/chromium.ts'
import { scratchFolder } from '../rig/project.ts'
import { hostileText } from './trees.ts'

const Page = ({ head, children }) => (
  <html>
    <head>
      <meta charset="utf-8" />
      {head}
    </head>
    <body>{children}</body>
  </html>
)

describeInChromium('markup in a browser', (open) => {
  /** The extension chooses the browser's parser. */
  function load(element, type, extension) {
    const file = join(scratchFolder(), `page.${extension}`)
    writeFileSync(file, element.stringify(type))
    return open(pathToFileURL(file).href)
  }

  describe.each([
    ['html', 'html'],
    ['xhtml', 'html'],
    ['xhtml', 'xhtml'],
  ])('%s in a .%s file', (type, extension) => {
    const show = (element) => load(element, type, extension)

    test('handlers run on a click', async () => {
      const page = await show(
        <Page head={<script>{'var seen = []'}</script>}>
          <button onclick={() => seen.push('<&">')}>plain</button>
          <button onclick={(event) => seen.push(event.type)}>event</button>
          <button onclick={async () => seen.push(await Promise.resolve('awaited'))}>async</button>
          <a
            href="#followed"
            onclick={function (event) {
              seen.push(this.textContent, event.button)
              return false
            }}
          >
            link
          </a>
        </Page>,
      )
      for (const text of ['plain', 'event', 'async', 'link']) await page.getByText(text).click()
      expect(await page.evaluate('[seen, location.hash]')).toEqual([
        ['<&">', 'click', 'awaited', 'link', 0],
        '',
      ])
    })

    test('IIFE scripts run in order', async () => {
      const page = await show(
        <Page>
          <script IIFE>
            {() => (window.seen = [1])}
            {() => seen.push('</script><!--<script>]]>&')}
          </script>
          <svg>
            <script IIFE>{() => seen.push(seen.length < 3 && '<b>')}</script>
          </svg>
          <script IIFE>{() => seen.push([[5]][0][seen[0] - 1] > 4)}</script>
        </Page>,
      )
      expect(await page.evaluate('seen')).toEqual([1, '</script><!--<script>]]>&', '<b>', true])
    })

    test('nested styles compute as written', async () => {
      const sheet = {
        '@layer': 'low, high',
        '@layer high': { p: { top: '1px' } },
        '@layer low': { p: { top: '9px' } },
        'main, aside': {
          'container-type': 'inline-size',
          '>p': {
            left: '2px',
            animation: 'still 1s paused',
            '&::after': { content: '"</style>&]]>"' },
            '@media (width > 1px)': { '&:is(.a, .b)': { right: '3px' } },
            '@media print': { left: '9px' },
            '@supports (display: grid)': { '@container (width > 1px)': { bottom: '4px' } },
          },
          '@scope (p)': { ':scope': { 'margin-left': '7px' } },
        },
        '@keyframes still': { from: { width: '5px' }, to: { width: '9px' } },
        '@import': 'data:text/css,p{height:6px}',
      }
      const page = await show(
        <Page head={<style>{sheet}</style>}>
          <main>
            <p class="b" />
          </main>
        </Page>,
      )
      const computed = await page.$eval('p', (p) => [
        ...['top', 'left', 'right', 'bottom', 'width', 'height', 'marginLeft'].map(
          (name) => getComputedStyle(p)[name],
        ),
        getComputedStyle(p, '::after').content,
      ])
      expect(computed).toEqual(['1px', '2px', '3px', '4px', '5px', '6px', '7px', '"</style>&]]>"'])
    })

    test('no style value reaches another declaration or rule', async () => {
      setMarkupHooks({ warn() {}, checkScript() {} })
      const parts = fc.array(
        fc.oneof(
          hostileText,
          fc.constantFrom(';left:0;', '}b{left:0}', '{left:0}', 'u\\72l(', '['),
        ),
      )
      const values = fc.sample(parts, { seed: 3, numRuns: 1500 }).map((pieces) => pieces.join(''))
      const styles = values.map((value, i) => ({ [i % 2 ? '--x' : 'content']: value, top: '1px' }))
      const page = await show(
        <Page head={<style>{{ p: styles }}</style>}>
          {styles.map((style) => (
            <p style={style} />
          ))}
        </Page>,
      )
      const found = await page.evaluate(() =>
        [...document.styleSheets[0].cssRules, ...document.querySelectorAll('p')].map(
          ({ style, cssRules }) => [style.top, style.left, cssRules?.length ?? 0].join(),
        ),
      )
      expect(found).toEqual(Array(2 * styles.length).fill('1px,,0'))
    })
  })

  test('a standalone SVG loads, with its styles, links and HTML', async () => {
    const drawing = (
      <svg viewBox="0 0 40 40" width={40} height={40}>
        <style>{{ defs: { '>rect': { fill: 'rgb(1, 2, 3)' } } }}</style>
        <defs>
          <rect id="box" width={7} height={7} />
        </defs>
        <use xlink:href="#box" onclick={(event) => (window.clicked = event.type)} />
        <foreignObject y={20} width={20} height={20}>
          <p>a &amp; b</p>
        </foreignObject>
      </svg>
    )
    const page = await load(drawing, 'xhtml', 'svg')
    await page.mouse.click(3, 3)
    const facts = await page.evaluate(() => [
      document.querySelector('parsererror'),
      document.querySelector('use').getBBox().width,
      getComputedStyle(document.querySelector('rect')).fill,
      document.querySelector('p').innerText,
      window.clicked,
    ])
    expect(facts).toEqual([null, 7, 'rgb(1, 2, 3)', 'a & b', 'click'])
  })
})

// Draws the standard site's times as an SVG bar chart, with the stringifier that is being measured.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { duration, median } from './figures.mjs'
import { isPeer } from './rounds.mjs'

const bars = {
  'standard:eleventy': ['Eleventy', 'full build'],
  'standard:hugo': ['Hugo', 'full build'],
  'standard:cold': ['tsx-pages', 'no cache'],
  'standard:fresh': ['tsx-pages', 'fresh checkout, one edit'],
  'standard:edited': ['tsx-pages', 'one edit'],
  'standard:unchanged': ['tsx-pages', 'nothing changed'],
}

const [WIDTH, MARGIN, TOP, ROW, BAR_START, LONGEST_BAR] = [760, 24, 62, 34, 290, 380]

// The chart has a background of its own, so it can be read even where the page's theme is not the system's.
const style = `
svg { --paper: #fff; --edge: #d1d9e0; --ink: #1f2328; --soft: #59636e; --ours: #0969da; --peer: #8c959f }
@media (prefers-color-scheme: dark) {
  svg { --paper: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --soft: #9198a1; --ours: #4493f8; --peer: #656c76 }
}
text { font: 14px system-ui, sans-serif; fill: var(--ink) }
.paper { fill: var(--paper); stroke: var(--edge) }
.strong { font-weight: 600 }
.soft { fill: var(--soft) }
.ours { fill: var(--ours) }
.peer { fill: var(--peer) }
`

export async function drawChart({ dist, results, title }) {
  const { React } = await import(pathToFileURL(join(dist, 'index.mjs')).href)
  const h = React.createElement
  const data = Object.entries(bars).map(([id, [tool, work]]) => ({
    id,
    tool,
    work,
    ms: median(results[id].times),
  }))
  const slowest = Math.max(...data.map(({ ms }) => ms))
  const height = TOP + data.length * ROW + 12

  function bar({ id, tool, work, ms }, index) {
    const width = Math.max(2, Math.round((ms / slowest) * LONGEST_BAR))
    return h(
      'g',
      { transform: `translate(0 ${TOP + index * ROW})` },
      h('text', { x: MARGIN, y: 16, class: 'strong' }, tool),
      h('text', { x: MARGIN + 86, y: 16, class: 'soft' }, work),
      h('rect', { x: BAR_START, width, height: 22, rx: 3, class: isPeer(id) ? 'peer' : 'ours' }),
      h('text', { x: BAR_START + width + 8, y: 16 }, duration(ms)),
    )
  }

  const chart = h(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${WIDTH} ${height}`,
      width: WIDTH,
      height,
      role: 'img',
    },
    h('title', null, title),
    h(
      'desc',
      null,
      data.map(({ tool, work, ms }) => `${tool}, ${work}: ${duration(ms)}.`).join(' '),
    ),
    h('style', null, style),
    h('rect', { x: 0.5, y: 0.5, width: WIDTH - 1, height: height - 1, rx: 8, class: 'paper' }),
    h(
      'text',
      { x: MARGIN, y: 38, class: 'strong' },
      title,
      h('tspan', { class: 'soft' }, ' (shorter is better)'),
    ),
    data.map(bar),
  )
  return `${chart.stringify('xml')}\n`
}

// The rows of the table: which case is timed, against which others, and the ratio that it should stay under.
import { basename, resolve } from 'node:path'
import { layoutSizes, sizes } from './workloads.mjs'

export const peerNames = {
  hugo: 'Hugo',
  zensical: 'Zensical',
  eleventy: 'Eleventy',
  astro: 'Astro',
  ninja: 'ninja',
  preact: 'preact',
  hono: 'hono',
  react: 'react-dom',
  kitajs: '@kitajs/html',
}

/** With several cases, the ratio is to the fastest, or with `isSum` to their times added up. */
const versus = (goal, ...cases) => ({ goal, cases })

function siteRows(workload, site, option) {
  const row = (name, work, ...against) => ({
    option: option ?? name,
    work: `${site}, ${work}`,
    ours: `${workload}:${name}`,
    against,
  })
  const hugo = (goal) => versus(goal, `${workload}:hugo`)
  return [
    row('cold', 'no cache', hugo(0.8), versus(0.35, `${workload}:eleventy`)),
    row('fresh', 'fresh checkout, cache restored, one edited', hugo(0.5)),
    row('unchanged', 'in place, nothing changed', hugo(0.15)),
    row('edited', 'in place, one edited', hugo(0.2)),
  ]
}

/** The sites with real layouts. All but the starter take their text from the corpus. */
function layoutRows({ scale, corpus }) {
  const size = Object.fromEntries(
    Object.entries(layoutSizes(scale)).map(([name, n]) => [name, n.toLocaleString('en')]),
  )
  const timed = (workload, site, coldGoal) =>
    [
      ['cold', 'no cache', coldGoal],
      ['fresh', 'fresh checkout, cache restored, one edited', 0.3],
      ['edited', 'in place, one edited', 0.15],
    ].map(([name, work, goal]) => ({
      option: workload,
      work: `${site}, ${work}`,
      ours: `${workload}:${name}`,
      against: [versus(goal, `${workload}:hugo`)],
    }))
  const growth = (workload, work, smaller, measures) => ({
    option: 'growth',
    work: `${work}, no cache`,
    ours: `${workload}-big:cold`,
    against: measures.map((measure) => ({
      ...versus(11, `${workload}-small:cold`),
      measure,
      label: smaller,
    })),
  })
  const starter = {
    option: 'starter',
    work: `The starter, ${size.starter} posts, one title edited`,
    ours: 'starter:retitled',
    against: [{ ...versus(0.1, 'starter:cold'), label: 'no cache' }],
  }
  if (!corpus) return [starter]
  return [
    ...timed('blog', `Blog with queries, ${size.blog} posts`, 1),
    ...timed('plain', `Blog with plain code, ${size.blog} posts`, 1.5),
    ...timed('docs', `Docs with a full sidebar, ${size.docs} pages`, 0.7),
    {
      ...growth('blog', `Blog with queries, ${size.huge} posts`, size.thousand, [
        'time',
        'bytes',
        'state',
      ]),
      memoryGoal: 1e9,
    },
    growth('plain', `Blog with plain code, ${size.big} posts`, size.small, ['state']),
    growth('docs', `Docs with a full sidebar, ${size.big} pages`, size.small, ['state']),
    starter,
  ]
}

function sourceRows(site) {
  const row = (name, work, against) => ({
    option: 'source',
    work: `${site} as a source folder, ${work}`,
    ours: `source:${name}`,
    against: [against],
  })
  return [
    row('cold', 'no cache', versus(0.25, 'source:zensical')),
    row('edited', 'in place, one edited', { ...versus(0.2, 'source:cold'), label: 'no cache' }),
  ]
}

function pictureRows({ pictures, album }) {
  const memoryGoal = 1.5e9
  const option = 'pictures'
  return [
    {
      option,
      work: `${pictures} photographs, no cache`,
      ours: 'pictures:cold',
      against: [versus(1.5, 'pictures:hugo')],
      memoryGoal,
    },
    {
      option,
      work: `${pictures} photographs, fresh checkout, cache restored, one edited`,
      ours: 'pictures:fresh',
      against: [versus(0.1, 'pictures:hugo')],
    },
    {
      option: 'album',
      work: `${album} photographs, no cache, one run`,
      ours: 'album:once',
      against: [],
      memoryGoal,
    },
  ]
}

/** `option` is the row's name for --rows. */
export function createRows({ scale, corpus }) {
  const size = Object.fromEntries(
    Object.entries(sizes(scale)).map(([name, n]) => [name, n.toLocaleString('en')]),
  )
  const standard = `${size.standard} posts`
  const large = (name, work) => ({
    option: 'large',
    work: `${size.large} posts, ${work}`,
    ours: `large:${name}`,
    against: [{ ...versus(11, `standard:${name}`), label: standard }],
    memoryGoal: 1e9,
  })
  const rendered = (name, work) => ({
    option: name,
    work,
    ours: `${name}:ours`,
    against: [
      versus(0.8, `${name}:preact`, `${name}:hono`, `${name}:react`),
      versus(1.25, `${name}:kitajs`),
    ],
  })
  return [
    ...layoutRows({ scale, corpus }),
    ...(corpus ? sourceRows(basename(resolve(corpus))) : []),
    ...pictureRows(size),
    ...siteRows('standard', standard),
    {
      option: 'action',
      work: `${standard}, the whole Action, warm`,
      ours: 'standard:action',
      against: [{ ...versus(2, 'standard:fresh'), label: 'fresh checkout' }],
    },
    {
      option: 'compare',
      work: `${standard}, the whole Action, warm, with compare`,
      ours: 'standard:compare',
      against: [
        {
          ...versus(1, 'standard:action', 'standard:fresh'),
          isSum: true,
          label: 'the Action plus a fresh checkout',
        },
      ],
    },
    {
      option: 'serve',
      work: `${standard}, serve, from save to reload`,
      ours: 'standard:serve',
      against: [versus(0.1, 'standard:hugo')],
    },
    large('cold', 'no cache'),
    large('unchanged', 'nothing changed'),
    {
      option: 'tsx',
      work: `${size.tsx} TSX pages, no cache`,
      ours: 'tsx:ours',
      against: [versus(0.5, 'tsx:eleventy'), versus(0.25, 'tsx:astro')],
    },
    {
      option: 'rules',
      work: `${size.rules} file rules, nothing to do`,
      ours: 'rules:ours',
      against: [versus(2.5, 'rules:ninja')],
    },
    rendered('table', 'A 500-row table, to bytes'),
    rendered('article', 'An article, to bytes'),
    ...(corpus ? siteRows('corpus', basename(resolve(corpus)), 'corpus') : []),
  ]
}

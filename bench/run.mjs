// `npm run bench`. docs/speed.md gives the method. Progress goes to standard error, and the table to standard output.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { drawChart } from './chart.mjs'
import { conditions, figuresTable } from './figures.mjs'
import { readOptions, usage } from './options.mjs'
import { isPeer, runRounds } from './rounds.mjs'
import { createScratch } from './scratch.mjs'
import { versions } from './tools.mjs'
import { createWorkloads, sizes } from './workloads.mjs'

async function writeDocs({ write: folder, dist, scale }, results, figures) {
  const title = `Building ${sizes(scale).standard.toLocaleString('en')} Markdown posts`
  writeFileSync(join(folder, 'speed.svg'), await drawChart({ dist, results, title }))
  const page = readFileSync(join(folder, 'speed.md'), 'utf8')
  const region = /(?<=<!-- figures -->\n)[^]*(?=<!-- \/figures -->)/
  if (!region.test(page))
    throw new Error('speed.md has no <!-- figures --> and <!-- /figures --> lines.')
  const section = `\n![${title}: the times in the table, as bars](speed.svg)\n\n${figures}\n\n`
  writeFileSync(
    join(folder, 'speed.md'),
    page.replace(region, () => section),
  )
}

/**
 * The ids of the cases, in groups that are timed one after the other. Workloads that a row compares
 * share a group. A round is then short, so the machine neither drifts nor drops files from its cache.
 */
function groupCases({ rows, peers }) {
  const workloadOf = (id) => id.split(':')[0]
  let groups = []
  for (const { ours, against } of rows) {
    const ids = [ours, ...against.flatMap(({ cases }) => cases)].filter(
      (id) => peers || !isPeer(id),
    )
    const isRelated = (group) => group.some((id) => ids.map(workloadOf).includes(workloadOf(id)))
    const joined = new Set([...groups.filter(isRelated).flat(), ...ids])
    groups = [...groups.filter((group) => !isRelated(group)), [...joined]]
  }
  return groups
}

async function benchmark(options, context) {
  const { rows, runs } = options
  const workloads = createWorkloads(options)
  const results = {}
  const notes = new Set()
  for (const ids of groupCases(options)) {
    const measured = await runRounds({ ids, workloads, runs }, context)
    Object.assign(results, measured.results)
    for (const note of measured.notes) notes.add(note)
  }
  const figures = `${await figuresTable(rows, results)}\n${[conditions({ ...options, versions }), ...notes].join('\n')}`
  console.log(figures)
  if (options.write) await writeDocs(options, results, figures)
}

async function main() {
  let options
  try {
    options = readOptions(process.argv.slice(2))
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`)
    return 2
  }
  if (options.help) {
    console.log(usage)
    return 0
  }
  const scratch = createScratch()
  const closers = []
  async function cleanUp() {
    for (const close of closers.splice(0).reverse()) await close()
    if (options.keep) console.error(`The projects are in ${scratch.root}`)
    else scratch.remove()
  }
  // A whole run leaves gigabytes behind.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => cleanUp().finally(() => process.exit(130)))
  try {
    await benchmark(options, {
      scratch,
      dist: options.dist,
      onClose: (close) => closers.push(close),
    })
    return 0
  } catch (error) {
    console.error(`${error.message}\nRun with --keep to look at the files.`)
    return 1
  } finally {
    await cleanUp()
  }
}

process.exitCode = await main()

// The benchmark's command line.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { createRows } from './rows.mjs'

const rowNames = [...new Set(createRows({ scale: 1, corpus: '.' }).map((row) => row.option))]

export const usage = `Usage: npm run bench -- [options]

  --rows A,B     Only these: ${rowNames.join(', ')}
  --runs N       Timed runs of each case, after one that is not timed (5)
  --corpus DIR   Add the rows that use real text: every Markdown file under DIR
  --dist DIR     Time this build instead of dist/
  --no-peers     Time only tsx-pages
  --scale N      Multiply the number of posts, pages and rules (1)
  --seed N       Generate other inputs (1)
  --keep         Keep the projects and their outputs, and print where
  --write DIR    Draw DIR/speed.svg, and put the table in DIR/speed.md`

/** Throws on wrong usage. */
export function readOptions(args) {
  const text = (fallback) => ({ type: 'string', ...(fallback && { default: fallback }) })
  const flag = { type: 'boolean' }
  const { values } = parseArgs({
    args,
    options: {
      ...{
        rows: text(),
        runs: text('5'),
        corpus: text(),
        dist: text(),
        scale: text('1'),
        seed: text('1'),
      },
      ...{ write: text(), 'no-peers': flag, keep: flag, help: flag },
    },
  })
  const number = (name, isValid) => {
    if (Number(values[name]) > 0 && isValid(Number(values[name]))) return Number(values[name])
    throw new Error(`--${name} cannot be ${values[name]}.`)
  }
  // npm runs a script in the package's folder, and says here where it was called from.
  const path = (name) => values[name] && resolve(process.env.INIT_CWD ?? '.', values[name])
  const options = {
    help: values.help,
    keep: values.keep,
    peers: !values['no-peers'],
    runs: number('runs', Number.isInteger),
    seed: number('seed', Number.isInteger),
    scale: number('scale', Number.isFinite),
    corpus: path('corpus'),
    write: path('write'),
    dist: path('dist') ?? join(import.meta.dirname, '..', 'dist'),
  }
  if (options.help) return options

  const chosen = values.rows?.split(',')
  const unknown = chosen?.find((name) => !rowNames.includes(name))
  if (unknown !== undefined) throw new Error(`There is no row "${unknown}".`)
  const offered = createRows(options).map((row) => row.option)
  const lacking = chosen?.find((name) => !offered.includes(name))
  if (lacking) throw new Error(`The ${lacking} rows need --corpus.`)
  if (options.corpus && !existsSync(options.corpus))
    throw new Error(`There is no folder ${options.corpus}.`)
  if (!existsSync(join(options.dist, 'cli.js')))
    throw new Error(`${options.dist} has no cli.js. Run \`npm run dist\`.`)
  if (options.write && (chosen || !options.peers))
    throw new Error('--write needs every row, and the peers.')
  if (options.write && !existsSync(join(options.write, 'speed.md')))
    throw new Error(`${options.write} has no speed.md.`)

  // For the report, which must hold no path of this machine.
  const changed = [
    ['runs', 5],
    ['scale', 1],
    ['seed', 1],
  ].filter(([name, usual]) => options[name] !== usual)
  const shown = [
    ...changed.map(([name]) => `--${name} ${options[name]}`),
    ...(options.corpus ? ['--corpus DIR'] : []),
  ]
  return {
    ...options,
    command: ['npm run bench', ...(shown.length > 0 ? ['--', ...shown] : [])].join(' '),
    rows: createRows(options).filter((row) => chosen?.includes(row.option) ?? true),
  }
}

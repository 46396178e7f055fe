// Turns the times into the table of figures, as Markdown.
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import { format } from 'prettier'
import { peerNames } from './rows.mjs'

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

const digits = (value) =>
  value.toLocaleString('en', { maximumSignificantDigits: 3, minimumSignificantDigits: 3 })
export const duration = (ms) => (ms < 999.5 ? `${digits(ms)} ms` : `${digits(ms / 1000)} s`)
const megabytes = (bytes) => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`
const cost = ({ times, bytes }) => duration(median(times)) + (bytes ? `, ${megabytes(bytes)}` : '')
const verdict = (goal, isMet) => `${goal}, ${isMet ? 'met' : '**missed**'}`

function addUp(results) {
  const total = (round) => results.reduce((sum, { times }) => sum + times[round], 0)
  return { times: results[0].times.map((_, round) => total(round)) }
}

/** A ratio is taken within each round, so that a machine whose speed drifts does not skew it. */
function comparison(ours, { cases, goal, label, isSum }, results) {
  const [fastest] = cases.toSorted((a, b) => median(results[a].times) - median(results[b].times))
  const theirs = isSum ? addUp(cases.map((id) => results[id])) : results[fastest]
  const ratios = ours.times.map((ms, round) => ms / theirs.times[round])
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)]
  const name =
    label ??
    peerNames[fastest.split(':')[1]] + (cases.length > 1 ? ` (best of ${cases.length})` : '')
  const spread = `${middle.toFixed(2)} (${least.toFixed(2)}–${most.toFixed(2)})`
  return [`${name}: ${cost(theirs)}`, spread, verdict(`≤ ${goal}`, middle <= goal)]
}

/** Compares peak memory, or the size of the cache's state. Each is measured once. */
function sizeComparison(ours, { cases: [id], goal, label, measure }, results) {
  const [own, theirs] = [ours[measure], results[id][measure]]
  const what = measure === 'state' ? 'State' : 'Memory'
  const sizes = `${what}: ${digits(own / 1e6)} MB, and ${digits(theirs / 1e6)} MB at ${label}`
  return [sizes, (own / theirs).toFixed(2), verdict(`≤ ${goal}`, own / theirs <= goal)]
}

function tableLines({ work, ours: id, against, memoryGoal }, results) {
  const ours = results[id]
  const lines = against
    .filter(({ cases }) => cases[0] in results)
    .map((each) =>
      ((each.measure ?? 'time') === 'time' ? comparison : sizeComparison)(ours, each, results),
    )
  if (memoryGoal && ours.bytes)
    lines.push(['', '', verdict(`< ${megabytes(memoryGoal)}`, ours.bytes < memoryGoal)])
  if (lines.length === 0) lines.push(['', '', ''])
  return lines.map((cells, index) => [...(index === 0 ? [work, cost(ours)] : ['', '']), ...cells])
}

export function figuresTable(rows, results) {
  const head = ['Work', 'tsx-pages', 'Against', 'Ratio (range)', 'Goal']
  const lines = [head, head.map(() => '---'), ...rows.flatMap((row) => tableLines(row, results))]
  return format(lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n'), { parser: 'markdown' })
}

export function conditions({ command, runs, versions }) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${memory}, ${type()}`
  const tools = Object.entries(versions).map(([name, version]) => `${name} ${version}`)
  return `Medians of ${runs} runs of \`${command}\`, with peak memory, on ${machine}. ${tools.join(', ')}.`
}

// Sets the cases up, checks their output, and times them in turn.
import { compareOutputs } from './outputs.mjs'
import { peerNames } from './rows.mjs'

const say = (text) => console.error(text)
export const isPeer = (id) => id.split(':')[1] in peerNames

async function openCases(ids, workloads, context) {
  const inputs = {}
  const cases = []
  for (const id of ids) {
    say(`Setting up ${id}`)
    const [workload, name] = id.split(':')
    inputs[workload] ??= workloads[workload].input()
    cases.push({
      id,
      workload,
      times: [],
      ...(await workloads[workload].cases[name](context, inputs[workload])),
    })
  }
  return cases
}

/** Compares each case with the first of its workload, which is one of ours. Returns notes on tolerated differences. */
function checkOutputs(cases, workloads) {
  const firsts = {}
  return cases.flatMap(({ id, workload, output }) => {
    const digests = output()
    const first = (firsts[workload] ??= { id, digests })
    try {
      const unlike = compareOutputs(
        first.digests,
        digests,
        isPeer(id) ? workloads[workload].peerTolerance : 0,
      )
      if (unlike.length === 0) return []
      say(`${id} differs in ${unlike.join(' ')}`)
      return `On the folder of Markdown, ${peerNames[id.split(':')[1]]}'s text differs from ours on ${unlike.length} of ${digests.size} files.`
    } catch (cause) {
      throw new Error(
        `The output of ${id} is not equivalent to that of ${first.id}: ${cause.message}.`,
        { cause },
      )
    }
  })
}

/** Returns `results`, with each case's `times` by round, its peak memory in `bytes` and the size of its `state`, and `notes`. */
export async function runRounds({ ids, workloads, runs }, context) {
  const cases = await openCases(ids, workloads, context)
  for (const each of cases) {
    say(`Warming up ${each.id}`)
    const { bytes, ms } = await each.run({ watchMemory: true })
    each.bytes = bytes
    if (each.runsOnce) each.times.push(ms)
  }
  say('Comparing outputs')
  const notes = checkOutputs(cases, workloads)
  for (let round = 0; round < runs; round++) {
    // Back and forth, so that no tool always follows the same other one.
    for (const each of round % 2 ? cases.toReversed() : cases) {
      if (each.runsOnce) continue
      each.times.push((await each.run()).ms)
      say(`Round ${round + 1} of ${runs}: ${each.id} ${each.times.at(-1).toFixed(2)} ms`)
    }
  }
  return {
    results: Object.fromEntries(
      cases.map(({ id, times, bytes, state }) => [id, { times, bytes, state: state?.() }]),
    ),
    notes,
  }
}

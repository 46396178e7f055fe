// make's comparison: a rule runs when its target is missing, or older than a prerequisite.
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Built } from '../../engine/index.ts'
import { hash } from '../../support/index.ts'
import { leftByEarlierRun } from '../outputs/warnings.ts'
import { RuleRun } from '../run/run.ts'
import {
  alwaysNew,
  firstChangedRequest,
  isLeftOutOfVerification,
  pretendToRun,
  type Job,
} from './job.ts'
import { readNotes, writeNotes } from './metadata.ts'

async function oldestOutput({ targets, rule }: Job): Promise<number> {
  if (rule.type === 'phony') return -Infinity
  const times = await Promise.all(rule.paths.map((path) => targets.prereqs.timeOf(path)))
  // A rule with `outputs` may have a name that is no file.
  if (times.length > 1 && rule.type === 'auto' && times[0] === -Infinity) times.shift()
  return times.reduce((oldest, time) => Math.min(oldest, time))
}

async function whyRun(job: Job, marker: string | undefined): Promise<string | undefined> {
  const { targets, rule, prereqs } = job
  if (rule.type === 'phony') return 'it is phony'
  if (rule.spec.always) return 'it always runs'
  if (targets.engine.options.force) return 'the build is forced'
  const mtime = await oldestOutput(job)
  if (mtime === -Infinity) return 'its output was missing'
  if (marker && existsSync(marker)) return 'its last run did not finish'
  const newer =
    prereqs.keys.find((_, at) => prereqs.built[at]!.mtime! > mtime) ??
    (await firstChangedRequest(
      job,
      readNotes(targets.namespace.get(rule.key)).asked,
      (now) => now.mtime! > mtime,
    ))
  return newer && `${newer} is newer`
}

/** An `always` rule rewrites its outputs on every build, so their time is when their bytes changed. */
async function lastChange(job: Job): Promise<string[]> {
  const { engine, namespace } = job.targets
  const fingerprint = job.rule.paths.map((path) => engine.cache.files.deepContent(path)).join()
  const { since } = readNotes(namespace.get(job.rule.key))
  return since[0] === fingerprint ? since : [fingerprint, String(await oldestOutput(job))]
}

export async function updateByMtime(job: Job): Promise<Built> {
  const { engine, namespace } = job.targets
  const { key, paths } = job.rule
  // Half a file, left by a build that was killed, is newer than its prerequisites. This marker outlives that build.
  const folder = engine.cache.localFolder('running')
  const marker = folder && join(folder, hash(key))
  const reason = await whyRun(job, marker)
  const isKept = job.rule.spec.always && engine.options.isVerification
  let since: string[] = []
  if (reason === undefined) engine.countUpToDate()
  else if (engine.isDryRun) return pretendToRun(job, reason)
  else if (!isKept && !isLeftOutOfVerification(job)) {
    const run = new RuleRun(job)
    await run.run(reason, () => marker && writeFileSync(marker, ''))
    if (job.rule.spec.always) since = await lastChange(job)
    const value = writeNotes({ asked: [...run.asked.keys()].map((name) => [name, '']), since })
    if (value === undefined) namespace.delete(key)
    else namespace.set(key, { definition: 'mtime', inputs: [], outputs: [], metadata: value })
    if (marker && run.succeeded) rmSync(marker, { force: true })
    const left = run.effects?.leftovers ?? []
    if (left.length > 0) job.targets.reportLeftover(leftByEarlierRun(job.rule, left))
  }
  const mtime = since.length > 0 ? Number(since[1]) : await oldestOutput(job)
  if (!(mtime > -Infinity)) return alwaysNew()
  for (const path of paths) engine.outputs?.set(path, engine.cache.files.deepContent(path))
  return { fingerprint: '', mtime }
}

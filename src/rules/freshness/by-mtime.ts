// make's comparison: a rule runs when its target is missing, or older than a prerequisite.
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { STALE, type Built } from '../../engine/index.ts'
import { hash } from '../../support/index.ts'
import { leftByEarlierRun } from '../outputs/warnings.ts'
import { RuleRun } from '../run/run.ts'
import type { RuleTask } from '../task.ts'
import { alwaysNew, firstChangedRequest, isLeftOutOfVerification, pretendToRun } from './common.ts'
import { readMetadata, writeMetadata } from './metadata.ts'

async function oldestOutput({ context, rule }: RuleTask): Promise<number> {
  if (rule.type === 'phony') return -Infinity
  const times = await Promise.all(rule.paths.map((path) => context.timeOf(path)))
  // A rule with `outputs` may have a name that is no file.
  if (times.length > 1 && rule.type === 'auto' && times[0] === -Infinity) times.shift()
  return times.reduce((oldest, time) => Math.min(oldest, time))
}

async function whyRun(task: RuleTask, marker: string | undefined): Promise<string | undefined> {
  const { context, rule, prereqs } = task
  if (rule.type === 'phony') return 'it is phony'
  if (rule.spec.always) return 'it always runs'
  if (context.engine.options.force) return STALE.forced
  const mtime = await oldestOutput(task)
  if (mtime === -Infinity) return STALE.outputMissing
  if (marker && existsSync(marker)) return 'its last run did not finish'
  const isNewer = (prereq: Built): boolean => prereq.mtime! > mtime
  const { asked } = readMetadata(context.namespace.get(rule.key))
  const newer =
    prereqs.keys.find((_, at) => isNewer(prereqs.built[at]!)) ??
    (await firstChangedRequest(task, asked, isNewer))
  return newer && `${newer} is newer`
}

/**
 * An `always` rule rewrites its outputs on every build, so their time is when their bytes changed.
 */
async function lastChange(task: RuleTask): Promise<string[]> {
  const { engine, namespace } = task.context
  const fingerprint = task.rule.paths.map((path) => engine.cache.files.deepContent(path)).join()
  const { since } = readMetadata(namespace.get(task.rule.key))
  return since[0] === fingerprint ? since : [fingerprint, String(await oldestOutput(task))]
}

/** Returns `lastChange` for an `always` rule, and otherwise nothing. */
async function runAndRecord(task: RuleTask, reason: string, marker?: string): Promise<string[]> {
  const { context, rule } = task
  const run = new RuleRun(task)
  await run.run(reason, () => marker && writeFileSync(marker, ''))
  const since = rule.spec.always ? await lastChange(task) : []
  const metadata = writeMetadata({ asked: [...run.asked.keys()].map((name) => [name, '']), since })
  if (metadata === undefined) context.namespace.delete(rule.key)
  else context.namespace.set(rule.key, { definition: 'mtime', inputs: [], outputs: [], metadata })
  if (marker && run.succeeded) rmSync(marker, { force: true })
  const orphans = run.effects?.orphans ?? []
  if (orphans.length > 0) context.reportOrphans(leftByEarlierRun(rule, orphans))
  return since
}

export async function updateByMtime(task: RuleTask): Promise<Built> {
  const { engine } = task.context
  const { key, paths, spec } = task.rule
  // Half a file, left by a killed build, is newer than its prerequisites. A marker file that is
  // there for as long as the rule runs tells the next build.
  const folder = engine.cache.localFolder('running')
  const marker = folder && join(folder, hash(key))
  const reason = await whyRun(task, marker)
  // A second run of an `always` rule could rightly give other bytes.
  const isKept = spec.always && engine.options.isVerification
  let since: string[] = []
  if (reason === undefined) engine.countUpToDate()
  else if (engine.isDryRun) return pretendToRun(task, reason)
  else if (!isKept && !isLeftOutOfVerification(task)) {
    since = await runAndRecord(task, reason, marker)
  }
  const mtime = since.length > 0 ? Number(since[1]) : await oldestOutput(task)
  if (!(mtime > -Infinity)) return alwaysNew()
  for (const path of paths) engine.outputs?.set(path, engine.cache.files.deepContent(path))
  return { fingerprint: '', mtime }
}

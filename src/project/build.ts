// The outermost step of a build: it opens the cache, sets the process up, runs the build script, and
// undoes the first two however that ends.
import { realpathSync, statSync } from 'node:fs'
import { problemOf, type BuildEvent } from '../engine/index.ts'
import { hasLoadedPackages } from '../loader/index.ts'
import { UserError } from '../support/index.ts'
import { leaseCache } from './cache-lease.ts'
import type { BuildOptions } from './options.ts'
import { Project } from './project.ts'
import { changedAnything, emptyReport, type Report } from './report.ts'
import { ScriptRun } from './script.ts'
import { setUpProcess } from './process-state.ts'
import { addProblems } from './fill-report.ts'

let usedGlobalObject = false

/** Whether this process holds nothing of the project's that a second build could find stale. */
export function canBuildAgain(): boolean {
  const leftRunning = process
    .getActiveResourcesInfo()
    .some((kind) => /Timeout|TCPServer|UDP|FSEvent|StatWatcher|Process/.test(kind))
  return !usedGlobalObject && !hasLoadedPackages() && !leftRunning
}

/**
 * The one build, of the CLI and the Action alike. It runs the project's code in this process, and
 * never rejects.
 */
export async function buildProject(
  options: BuildOptions,
  onEvent?: (event: BuildEvent) => void,
): Promise<Report> {
  const report = emptyReport()
  try {
    if (!statSync(options.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`There is no folder ${options.root} to build.`)
    }
    const root = realpathSync.native(options.root)
    const onWait = (text: string): void => onEvent?.({ type: 'log', level: 'warn', text })
    const lease = await leaseCache(root, onWait, options.dryRun)
    let project: Project
    try {
      project = new Project(options, lease, report, onEvent)
    } catch (error) {
      lease.release(false)
      throw error
    }
    const script = new ScriptRun(project, report)
    const restoreProcess = setUpProcess({
      root,
      reserveStdout: options.reserveStdout,
      onExit: (code) => script.onExit(code),
      onUncaught: (error) => script.onUncaught(error),
    })
    try {
      await script.run(options)
      if (report.exitCode === 0 && changedAnything(report)) onEvent?.({ type: 'written' })
    } finally {
      restoreProcess()
      usedGlobalObject ||= project.usedGlobalObject
      project.close()
    }
  } catch (error) {
    addProblems(report, [problemOf(error, undefined)])
  }
  return report
}

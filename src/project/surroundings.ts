// The state of the process while a project's code runs in it.
import { inputKey, VOLATILE } from '../engine/index.ts'
import { pageOf, Site } from '../site/index.ts'
import { currentRecording, untracked, type Recording } from '../tracking/index.ts'
import { reserveStdout } from './stdout.ts'

export interface Surroundings {
  root: string
  reserveStdout?: boolean
  /** In place of `process.exit`. It must throw. */
  onExit(code: number): never
  /** An error that no promise of ours will see: from a timer, or a promise that nobody awaits. */
  onStray(error: unknown): void
}

/** The page that caused an error may have succeeded. It must not count as built, nor come from the cache as if all were well. */
function blame(recording: Recording, error: unknown): void {
  recording.note(inputKey(VOLATILE, 'code that failed in the background'), 'used')
  const site = Site.of(recording)
  const page = site && pageOf(site, recording)
  if (!site || !page) return
  const problem = {
    ...untracked(() => site.engine.problemOf(error, page.code)),
    target: site.pathOf(page.output),
  }
  // Only the first reason to stop is kept, and several pages may fail at once.
  site.engine.warnings.push(problem)
  site.engine.stop(problem)
}

/** Returns the way back, after which another build finds the process as this one did. */
export function enter({ root, reserveStdout: reserve, onExit, onStray }: Surroundings): () => void {
  const { exit, argv, exitCode } = process
  const { stackTraceLimit } = Error
  const environment = { ...process.env }
  const stray = (error: unknown): void => {
    const recording = currentRecording()
    if (recording) blame(recording, error)
    onStray(error)
  }
  process.chdir(root)
  process.exit = (code) => onExit(Number(code ?? process.exitCode ?? 0))
  process.on('uncaughtException', stray).on('unhandledRejection', stray)
  // The user's own frame can lie below many of a package's.
  Error.stackTraceLimit = 50
  const release = reserve ? reserveStdout() : undefined
  return () => {
    release?.()
    Error.stackTraceLimit = stackTraceLimit
    process.off('uncaughtException', stray).off('unhandledRejection', stray)
    Object.assign(process, { exit, argv, exitCode })
    for (const name of Object.keys(process.env))
      if (!(name in environment)) delete process.env[name]
    for (const [name, value] of Object.entries(environment))
      if (process.env[name] !== value) process.env[name] = value
  }
}

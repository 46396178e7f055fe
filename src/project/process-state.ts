// Sets the process up for a project's code (its folder, `process.exit`, uncaught errors), and undoes
// that and the code's own changes afterwards.
import { inputKey, VOLATILE } from '../engine/index.ts'
import { pageOf, Site } from '../site/index.ts'
import { currentRecording, untracked, type Recording } from '../tracking/index.ts'
import { reserveStdout } from './stdout.ts'

export interface ProcessSetup {
  root: string
  reserveStdout?: boolean
  /** In place of `process.exit`. It must throw. */
  onExit(code: number): never
  /** An error that no promise of ours will see: from a timer, or a promise that nobody awaits. */
  onUncaught(error: unknown): void
}

/**
 * The page that caused an error may have succeeded. It must not count as built, nor come from the
 * cache as if all were well.
 */
function failPage(recording: Recording, error: unknown): void {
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

/** Returns the function that restores the process, so that another build finds it as this one did. */
export function setUpProcess(setup: ProcessSetup): () => void {
  const { root, onExit, onUncaught } = setup
  const { exit, argv, exitCode } = process
  const { stackTraceLimit } = Error
  const environment = { ...process.env }
  const handleUncaught = (error: unknown): void => {
    const recording = currentRecording()
    if (recording) failPage(recording, error)
    onUncaught(error)
  }
  process.chdir(root)
  process.exit = (code) => onExit(Number(code ?? process.exitCode ?? 0))
  process.on('uncaughtException', handleUncaught).on('unhandledRejection', handleUncaught)
  // The user's own frame can lie below many of a package's.
  Error.stackTraceLimit = 50
  const release = setup.reserveStdout ? reserveStdout() : undefined
  return () => {
    release?.()
    Error.stackTraceLimit = stackTraceLimit
    process.off('uncaughtException', handleUncaught).off('unhandledRejection', handleUncaught)
    Object.assign(process, { exit, argv, exitCode })
    for (const name of Object.keys(process.env))
      if (!(name in environment)) delete process.env[name]
    for (const [name, value] of Object.entries(environment))
      if (process.env[name] !== value) process.env[name] = value
  }
}

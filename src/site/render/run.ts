// Runs the project's code for a job: in its turn, with its reads recorded, and never for ever.
import type { Module } from '../../loader/index.ts'
import { then, type MaybePromise } from '../../support/index.ts'
import { Recording, Unit } from '../../tracking/index.ts'
import type { Job } from '../job.ts'
import type { Site } from '../site.ts'
import { StateLeaks } from './state-leaks.ts'

/** Stands for our own layouts, which hold no state and change only with our version. */
const BUILT_IN = new Unit('none', 'tsx-pages')

/**
 * Waits until a job may run these modules, and the plug-ins of the build script. Code that may
 * share state runs alone and in a fixed order, so that clean builds agree with each other.
 */
export function takeTurn(site: Site, job: Job, modules: string[]): MaybePromise<void> {
  const { loader, script } = site
  const answers = modules.map((file) => loader.isIndependent(file))
  if (script && site.pluginsWith('scriptHooks').length > 0) {
    answers.push(script.loader.isIndependent(script.module.file))
  }
  const isPending = answers.some((answer) => answer instanceof Promise)
  const independent = isPending ? Promise.all(answers) : (answers as boolean[])
  return then(independent, (all) =>
    then(job.awaitTurn(all.includes(false)), () => site.engine.signal.throwIfAborted()),
  )
}

/** Loads a module of the project, and runs `work` as code of that module. */
export function runInModule<T>(
  site: Site,
  file: string,
  job: Job,
  work: (module: Module) => MaybePromise<T>,
): MaybePromise<T> {
  const { loader } = site
  job.inputs.include(site.common)
  const result = then(loader.load(file), (module) =>
    then(site.once(StateLeaks).check(module), () => loader.record(module, job, () => work(module))),
  )
  return watched(site, result)
}

/** Runs `work` as code of the build script, which is where a project's plug-ins come from. */
export function runInScript<T>(site: Site, job: Job, work: () => MaybePromise<T>): MaybePromise<T> {
  const { module } = site.script!
  job.inputs.include(site.common)
  site.once(StateLeaks).checkScript(module)
  return watched(site, site.loader.record(module, job, work))
}

/** Runs a layout of our own, which may call the site's functions as a project's layout may. */
export function runBuiltIn<T>(site: Site, job: Job, work: () => MaybePromise<T>): MaybePromise<T> {
  job.inputs.include(site.common)
  return new Recording(site.loader, job, BUILT_IN).run(work)
}

/** A promise of another library, or of another realm, becomes one of ours. */
export function settled(value: unknown): MaybePromise<unknown> {
  const isThenable = typeof (value as PromiseLike<unknown> | null)?.then === 'function'
  return isThenable ? Promise.resolve(value) : value
}

/** The watchdog fails a promise that nothing can settle any more. */
function watched<T>({ engine }: Site, result: MaybePromise<T>): MaybePromise<T> {
  return result instanceof Promise ? engine.watchdog.watch(result, true) : result
}

// Runs make.ts, and with it the build. The script either exports its configuration, or makes a
// Builder and calls `processCommandLine`, which hands its rules over to us.
import { join } from 'node:path'
import { Watchdog } from '../engine/index.ts'
import { elapsed, UserError } from '../support/index.ts'
import { checkConfig, type Config } from './config.ts'
import { setHost } from './host.ts'
import type { BuildOptions } from './options.ts'
import type { Project } from './project.ts'
import type { Report } from './report.ts'
import { addProblems } from './fill-report.ts'

/** Unwinds a script that called `process.exit`. */
class Exit extends Error {
  override message = 'The script has ended: under tsx-pages, process.exit() throws this.'
  // All that a script's own `catch` would print.
  override stack = this.message
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

export class ScriptRun {
  readonly #project: Project
  readonly #report: Report
  readonly #watchdog = new Watchdog()
  /** The build, once the script's own Builder has handed over its rules. */
  #handedOver: Promise<void> | undefined
  #onHandOver: (() => void) | undefined
  #hasBuilder = false
  #exitCode: number | undefined

  constructor(project: Project, report: Report) {
    this.#project = project
    this.#report = report
  }

  /**
   * Between builds, this ends the script. During one it would leave half a site, so there it is an
   * error.
   */
  onExit(code: number): never {
    if (this.#project.engine)
      throw new UserError(`process.exit(${code}) was called in the middle of the build.`, {
        hint: 'To fail the build, throw an error.',
      })
    this.#exitCode ??= code
    this.#watchdog.abandon(new Exit())
    throw new Exit()
  }

  onUncaught(error: unknown): void {
    if (error instanceof Exit) return
    const problem = this.#project.problemOf(error)
    if (this.#project.engine) return this.#project.engine.stop(problem)
    addProblems(this.#report, [problem])
    this.#watchdog.abandon(new Exit())
  }

  async run({ targets }: BuildOptions): Promise<void> {
    const project = this.#project
    const file = project.scriptFile
    if (file === undefined) return project.build({}, true)
    process.argv = [process.execPath, join(project.scriptLoader.files.root, file), ...targets]
    setHost({
      script: project.script,
      onBuilder: () => (this.#hasBuilder = true),
      build: (options) => this.#takeOver(options),
    })
    try {
      await this.#evaluate(file)
    } catch (error) {
      if (!(error instanceof Exit)) addProblems(this.#report, [project.problemOf(error)])
    }
    await this.#handedOver
    // For `.then(process.exit)`.
    await nextTurn()
    setHost(undefined)
    const code = this.#exitCode ?? Number(process.exitCode ?? 0)
    if (code === 0) return
    if (this.#report.exitCode === 0)
      addProblems(this.#report, [
        { severity: 'error', file, message: `The script exited with code ${code}.` },
      ])
    this.#report.exitCode = code
  }

  async #evaluate(file: string): Promise<void> {
    const project = this.#project
    if (project.hasSite) process.env.TZ = 'UTC'
    const began = elapsed()
    const { exports } = await this.#wait(Promise.resolve(project.scriptLoader.load(file)))
    if (this.#handedOver || this.#exitCode !== undefined) return
    this.#report.phases.push({ name: file, ms: elapsed() - began })
    if ('default' in exports) return project.build(checkConfig(exports.default), true)

    // The script may have started a `main()` that it did not await. If that comes to nothing, it
    // had no rules for us.
    const handOver = new Promise<void>((resolve) => (this.#onHandOver = resolve))
    await this.#watchdog.watch(handOver, true).catch((error: unknown) => {
      if (error instanceof Exit) throw error
    })
    if (this.#handedOver || (this.#hasBuilder && !project.hasSite)) return
    const message = 'This has no default export, so it sets no rules or options.'
    addProblems(this.#report, [
      { severity: 'warning', file, message, hint: 'End it with: export default { rules, site }' },
    ])
    if (project.hasSite) await project.build({}, true)
  }

  /**
   * A script that waits for a stuck build is not itself at fault, and goes on once the build has
   * given up.
   */
  async #wait<T>(evaluation: Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await this.#watchdog.watch(evaluation)
      } catch (error) {
        if (!this.#project.engine || error instanceof Exit) throw error
        await this.#handedOver
      }
    }
  }

  async #takeOver(options: Config): Promise<number> {
    if (this.#handedOver || this.#project.engine) {
      throw new UserError('processCommandLine() can be called only once in a build.')
    }
    // The build starts from a new stack. Otherwise the script's call would be on the stack of our
    // own errors, and be reported as their place.
    this.#handedOver = new Promise((resolve) =>
      setImmediate(() => void this.#build(options).then(() => resolve())),
    )
    this.#onHandOver?.()
    await this.#handedOver
    return this.#report.exitCode
  }

  async #build(options: Config): Promise<void> {
    const building = this.#project.build(options, false)
    const signal = this.#project.engine?.signal
    await building
    // Signals stop the engine until the cache is saved, and must also end a script that goes on
    // after its build.
    const end = (): void => this.#watchdog.abandon(new Exit())
    if (signal?.aborted) setImmediate(end)
    else signal?.addEventListener('abort', end)
  }
}

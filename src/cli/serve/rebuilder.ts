// Decides when `serve` builds: soon after a change, one build at a time, and never in a loop.
import { dirname, resolve } from 'node:path'
import type { Report } from '../../project/index.ts'
import { isWithin, projectPath, type Problem } from '../../support/index.ts'

/** The wait before a build, so that the several system calls of one save start only one. */
const DEBOUNCE_MS = 3
/** How long after a write the watcher may report it. */
const MAX_EVENT_DELAY_MS = 500
/**
 * The wait before the last build that is allowed before a loop is assumed. No build runs during it,
 * so a change in that time is the user's, and resets the count.
 */
const LAST_CHANCE_MS = 500
/** How many builds in a row echoes may start, if a rule ran. Rules often write files. */
const MAX_ECHO_BUILDS_WITH_RULES = 2
/** The same if none ran. Pages seldom write files, so this is likely a user who saves often. */
const MAX_ECHO_BUILDS_WITHOUT_RULES = 10

/**
 * Turns the watcher's events into builds.
 *
 * A change made during a build is called an *echo*. It may be the user's save or the build's own
 * write, and the event does not say which. So an echo starts another build, unless its path is the
 * output of a rule that has just run. If several builds in a row are started by echoes alone, the
 * paths that still change are assumed to be the build's own, and the user gets a warning.
 */
export class Rebuilder {
  readonly #root: string
  readonly #out: string
  readonly #build: () => Promise<Report>
  readonly #warn: (problem: Problem) => void
  #state: 'stopped' | 'idle' | 'building' = 'stopped'
  #timer?: NodeJS.Timeout
  /** When the last build ended. */
  #endedAt = 0
  /** Whether a change since the last build began is known to be the user's. */
  #hasUserEdit = false
  /** The paths that changed during the current or the last build. */
  readonly #echoes = new Set<string>()
  /** How many builds in a row were started by echoes alone. */
  #echoBuilds = 0
  /** What the last build's rules made outside the out folder, as absolute paths. */
  #ruleOutputs = new Set<string>()
  /** The paths that caused a loop. Their echoes are ignored until the user saves them. */
  readonly #selfWritten = new Set<string>()

  constructor(
    root: string,
    out: string,
    build: () => Promise<Report>,
    warn: (problem: Problem) => void,
  ) {
    this.#root = root
    this.#out = out
    this.#build = build
    this.#warn = warn
  }

  /** Runs the first build. */
  start(): void {
    this.#state = 'idle'
    this.#hasUserEdit = true
    void this.#run()
  }

  /** Starts no more builds. One that is running is not interrupted. */
  stop(): void {
    this.#state = 'stopped'
    clearTimeout(this.#timer)
  }

  /** Takes one event from the watcher. `path` is absolute, and a removed file has no `mtime`. */
  changed(path: string, mtime = 0): void {
    const hasJustEnded = Date.now() - this.#endedAt < MAX_EVENT_DELAY_MS
    const isLateEcho = hasJustEnded && Math.floor(mtime) <= this.#endedAt
    if (this.#state === 'building' || isLateEcho) {
      this.#echoes.add(path)
    } else {
      this.#hasUserEdit = true
      this.#selfWritten.delete(path)
    }
    this.#schedule()
  }

  /** Asks for a build though no file has changed. */
  request(): void {
    this.#hasUserEdit = true
    this.#schedule()
  }

  /** Whether a file has changed since the running build began. */
  get isOutdated(): boolean {
    return [...this.#echoes].some((path) => !this.#selfWritten.has(path))
  }

  /** Sets the timer for the next build, if a change calls for one. */
  #schedule(): void {
    if (this.#state !== 'idle') return
    for (const path of this.#echoes)
      if (this.#isRuleOutput(path) || this.#selfWritten.has(path)) this.#echoes.delete(path)
    if (!this.#hasUserEdit && this.#echoes.size === 0) return

    const maxEchoBuilds =
      this.#ruleOutputs.size > 0 ? MAX_ECHO_BUILDS_WITH_RULES : MAX_ECHO_BUILDS_WITHOUT_RULES
    const buildsLeft = this.#hasUserEdit ? Infinity : maxEchoBuilds - this.#echoBuilds
    if (buildsLeft <= 0) return this.#breakLoop()
    const delay = buildsLeft === 1 ? LAST_CHANCE_MS : DEBOUNCE_MS
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => void this.#run(), delay)
  }

  /** Whether a path is an output of the last build's rules, or lies in one that is a folder. */
  #isRuleOutput(path: string): boolean {
    for (let at = path; at !== this.#root && at !== dirname(at); at = dirname(at))
      if (this.#ruleOutputs.has(at)) return true
    return false
  }

  /** Takes the current echoes for the build's own writes from now on, and warns of the first. */
  #breakLoop(): void {
    const [first = ''] = this.#echoes
    for (const path of this.#echoes) this.#selfWritten.add(path)
    this.#echoes.clear()
    this.#warn({
      severity: 'warning',
      file: projectPath(this.#root, first),
      message:
        'this changes during every build, ' +
        'so a change to it during a build no longer starts another.',
      hint: 'If that change was yours, save the file again.',
    })
  }

  async #run(): Promise<void> {
    this.#echoBuilds = this.#hasUserEdit ? 0 : this.#echoBuilds + 1
    this.#hasUserEdit = false
    this.#echoes.clear()
    this.#state = 'building'
    this.#ruleOutputs = this.#ruleOutputsOf(await this.#build())
    this.#endedAt = Date.now()
    if (this.#state === 'building') this.#state = 'idle'
    this.#schedule()
  }

  #ruleOutputsOf({ built, restored, failed, ruleOutputs }: Report): Set<string> {
    const targets = [...built, ...restored].map(({ target }) => target).concat(failed)
    const paths = [...targets, ...ruleOutputs].map((name) => resolve(this.#root, name))
    return new Set(paths.filter((path) => !isWithin(this.#out, path)))
  }
}

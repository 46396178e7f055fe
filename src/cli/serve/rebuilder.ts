import { resolve } from 'node:path'
import { isWithin, projectPath } from '../../engine/paths.ts'
import type { Problem } from '../../engine/problem.ts'
import type { Report } from '../../project/report.ts'

/** Long enough for the several system calls of one save. */
const SETTLE_MS = 3
/** How late the news of a write can arrive. */
const LATE_MS = 500
/** The wait before the build that decides whether this is a loop. Any save during it proves that it is not. */
const DOUBT_MS = 500

/**
 * Decides when to build: soon after a change, one build at a time, and never in a loop.
 *
 * A change made during a build is an *echo*. It may be the user's save or the build's own write, and nothing in the
 * event tells which. So an echo gets another build, unless it is to a target of the build. Only when several builds in
 * a row have had echoes and no other cause are those paths taken for the build's own.
 */
export class Rebuilder {
  private readonly root: string
  private readonly out: string
  private readonly build: () => Promise<Report>
  private readonly warn: (problem: Problem) => void
  private state: 'stopped' | 'idle' | 'building' = 'stopped'
  private timer?: NodeJS.Timeout
  private endedAt = 0
  /** Whether a change since the last build began is known to be the user's. */
  private edited = false
  private readonly echoes = new Set<string>()
  /** How many builds in a row had only echoes for their cause. */
  private echoBuilds = 0
  /** What the last build's rules made, outside `out`. */
  private ruleTargets = new Set<string>()
  private readonly selfWritten = new Set<string>()

  constructor(
    root: string,
    out: string,
    build: () => Promise<Report>,
    warn: (problem: Problem) => void,
  ) {
    this.root = root
    this.out = out
    this.build = build
    this.warn = warn
  }

  start(): void {
    this.state = 'idle'
    this.edited = true
    void this.run()
  }

  stop(): void {
    this.state = 'stopped'
    clearTimeout(this.timer)
  }

  changed(path: string, mtime = 0): void {
    const isLateNews = Date.now() - this.endedAt < LATE_MS && Math.floor(mtime) <= this.endedAt
    if (this.state === 'building' || isLateNews) {
      this.echoes.add(path)
    } else {
      this.edited = true
      this.selfWritten.delete(path)
    }
    this.schedule()
  }

  /** Whether a file has changed since the running build began. */
  get isOutdated(): boolean {
    return [...this.echoes].some((path) => !this.selfWritten.has(path))
  }

  private schedule(): void {
    if (this.state !== 'idle') return
    for (const path of this.echoes)
      if (this.ruleTargets.has(path) || this.selfWritten.has(path)) this.echoes.delete(path)
    if (!this.edited && this.echoes.size === 0) return

    // Pages seldom write files, so where no rule ran, it is far more likely a user who saves during slow builds.
    const buildsLeft = this.edited
      ? Infinity
      : (this.ruleTargets.size > 0 ? 2 : 10) - this.echoBuilds
    if (buildsLeft <= 0) return this.breakLoop()
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.run(), buildsLeft === 1 ? DOUBT_MS : SETTLE_MS)
  }

  private breakLoop(): void {
    const [first = ''] = this.echoes
    for (const path of this.echoes) this.selfWritten.add(path)
    this.echoes.clear()
    this.warn({
      severity: 'warning',
      file: projectPath(this.root, first),
      message:
        'this changes during every build, so a change to it during a build no longer starts another.',
      hint: 'If that change was yours, save the file again.',
    })
  }

  private async run(): Promise<void> {
    this.echoBuilds = this.edited ? 0 : this.echoBuilds + 1
    this.edited = false
    this.echoes.clear()
    this.state = 'building'
    const { built, restored, failed } = await this.build()
    const targets = [...built, ...restored].map(({ target }) => target).concat(failed)
    const paths = targets.map((target) => resolve(this.root, target))
    this.ruleTargets = new Set(paths.filter((path) => !isWithin(this.out, path)))
    this.endedAt = Date.now()
    if (this.state === 'building') this.state = 'idle'
    this.schedule()
  }
}

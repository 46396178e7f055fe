import { elapsed } from '../engine/clock.ts'
import type { BuildEvent } from '../engine/events.ts'
import type { Problem } from '../engine/problem.ts'
import { dryRunListing, printable, printableLine } from '../library/wording.ts'
import { changedAnything, type Report } from '../project/report.ts'
import { type Paint, painterFor } from './colors.ts'
import { Progress } from './progress.ts'
import { summarize } from './summary.ts'

export interface TerminalOptions {
  quiet?: boolean
  verbose?: boolean
  explain?: boolean
  dryRun?: boolean
  /** Standard output is for a program to read: there is no summary, and the rest goes to standard error. */
  reserveStdout?: boolean
}

export type Build = (onEvent: (event: BuildEvent) => void) => Promise<Report>

/** Words a build for a person. Errors and warnings go to standard error, and the rest to standard output. */
export class Terminal {
  readonly paint: Paint
  private readonly options: TerminalOptions
  private readonly out: NodeJS.WriteStream

  constructor(options: TerminalOptions = {}) {
    this.options = options
    this.out = options.reserveStdout ? process.stderr : process.stdout
    this.paint = painterFor(this.out)
  }

  say(line: string): void {
    if (!this.options.quiet) this.out.write(`${line}\n`)
  }

  problems(problems: Problem[], root: string): void {
    const shown = this.options.quiet
      ? problems.filter(({ severity }) => severity === 'error')
      : problems
    if (shown.length === 0) return
    const { wordProblems } = require('./problems.ts') as typeof import('./problems.ts')
    process.stderr.write(wordProblems(shown, root, painterFor(process.stderr)))
  }

  /** Runs one build of the project in `root`, and prints its progress and its result, if that is news after `last`. */
  async follow(root: string, build: Build, last?: Report): Promise<Report> {
    const started = elapsed()
    const progress = this.options.quiet ? undefined : Progress.start()
    const report = await build((event) => {
      if (event.type === 'progress') progress?.update(event.done, event.total)
      else if (event.type === 'start') this.target('build', event.target, event.reason)
      else if (event.type === 'log') this.log(event.level, event.text)
    }).finally(() => progress?.stop())

    // Besides being noise, a line for every idle build would make `serve > log.txt` build for ever.
    const outcome = ({ exitCode, problems }: Report): string => JSON.stringify([exitCode, problems])
    if (last && !changedAnything(report) && outcome(report) === outcome(last)) return report
    const { dryRun, reserveStdout } = this.options
    if (!dryRun) this.restoredAndRemoved(report)
    else if (!reserveStdout) this.out.write(dryRunListing(report))
    this.problems(report.problems, root)
    if (!reserveStdout) {
      const summary = summarize(report, elapsed() - started, dryRun)
      this.say(this.paint(report.exitCode === 0 ? 'green' : 'red', summary))
    }
    return report
  }

  private restoredAndRemoved({ restored, removed }: Report): void {
    for (const { target, reason } of restored) this.target('restore', target, reason)
    for (const target of removed) this.target('remove', target, 'no source makes it any more')
  }

  private target(verb: string, name: string, reason: string): void {
    const { verbose, explain } = this.options
    if (!verbose && !explain) return
    this.out.write(
      `${this.paint('dim', verb)} ${printableLine(explain ? `${name}: ${reason}` : name)}\n`,
    )
  }

  private log(level: 'error' | 'warn' | 'info', text: string): void {
    const { verbose, quiet } = this.options
    const isWanted = { error: true, warn: !quiet, info: verbose }[level]
    const stream = level === 'info' ? this.out : process.stderr
    if (isWanted) stream.write(`${printable(text)}\n`)
  }
}

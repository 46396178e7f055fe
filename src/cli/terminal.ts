// Prints a build's events and its report for a person to read.
import type { BuildEvent } from '../engine/index.ts'
import { dryRunListing, printable, printableLine } from '../library/wording.ts'
import { changedAnything, type Report } from '../project/index.ts'
import { elapsed, type Problem } from '../support/index.ts'
import { painterFor, type Paint } from './colors.ts'
import { Progress } from './progress.ts'
import { summarize } from './summary.ts'

/** The flags that decide how much is printed. */
export interface TerminalOptions {
  quiet?: boolean
  verbose?: boolean
  explain?: boolean
  json?: boolean
  dryRun?: boolean
  /**
   * Keeps standard output for a program to read, as `--json` needs. There is no summary, and
   * everything else goes to standard error.
   */
  reserveStdout?: boolean
}

/** Runs one build, and calls `onEvent` as it goes. */
export type Build = (onEvent: (event: BuildEvent) => void) => Promise<Report>

/**
 * Errors and warnings go to standard error, and the rest to standard output.
 *
 * @example
 * const terminal = new Terminal({ verbose: true })
 * const report = await terminal.follow(root, (onEvent) => buildProject(options, onEvent))
 */
export class Terminal {
  readonly paint: Paint
  readonly #options: TerminalOptions
  readonly #out: NodeJS.WriteStream

  constructor(options: TerminalOptions = {}) {
    this.#options = options
    this.#out = options.reserveStdout ? process.stderr : process.stdout
    this.paint = painterFor(this.#out)
  }

  /** Prints a line, unless `quiet` is set. */
  say(line: string): void {
    if (!this.#options.quiet) this.#out.write(`${line}\n`)
  }

  /** Prints errors, and warnings unless `quiet` is set. Their files are relative to `root`. */
  problems(problems: Problem[], root: string): void {
    const shown = this.#options.quiet
      ? problems.filter(({ severity }) => severity === 'error')
      : problems
    if (shown.length === 0) return
    // Loaded on first use, since most builds have no problems to print.
    const { formatProblems, groupRepeats } =
      require('./problems.ts') as typeof import('./problems.ts')
    const wantsAll = this.#options.verbose || this.#options.json
    process.stderr.write(
      formatProblems(wantsAll ? shown : groupRepeats(shown), root, painterFor(process.stderr)),
    )
  }

  /**
   * Runs one build of the project in `root`, and prints its progress and its result. Given the
   * `previous` build's report, as under `serve`, it prints the result only if that says something
   * new.
   */
  async follow(root: string, build: Build, previous?: Report): Promise<Report> {
    const started = elapsed()
    const progress = this.#options.quiet ? undefined : Progress.start()
    const report = await build((event) => {
      if (event.type === 'progress') progress?.update(event.done, event.total)
      else if (event.type === 'start') this.#printTarget('build', event.target, event.reason)
      else if (event.type === 'log') this.#printLog(event.level, event.text)
    }).finally(() => progress?.stop())

    for (const notice of report.notices) {
      if (!previous?.notices.includes(notice)) this.say(printableLine(notice))
    }
    // Printing after a build that did nothing would make `serve > log.txt` loop: each line changes
    // a file in the project, which starts another build.
    if (!previous || isNews(report, previous)) this.#printReport(report, root, started)
    return report
  }

  #printReport(report: Report, root: string, started: number): void {
    const { dryRun, reserveStdout } = this.#options
    if (!dryRun) this.#printRestoredAndRemoved(report)
    else if (!reserveStdout) this.#out.write(dryRunListing(report))
    this.problems(report.problems, root)
    if (!reserveStdout) {
      const summary = summarize(report, elapsed() - started, dryRun)
      this.say(this.paint(report.exitCode === 0 ? 'green' : 'red', summary))
    }
  }

  #printRestoredAndRemoved({ restored, removed }: Report): void {
    for (const { target, reason } of restored) this.#printTarget('restore', target, reason)
    for (const target of removed) this.#printTarget('remove', target, 'no source makes it any more')
  }

  #printTarget(verb: string, name: string, reason: string): void {
    const { verbose, explain } = this.#options
    if (!verbose && !explain) return
    const text = printableLine(explain ? `${name}: ${reason}` : name)
    this.#out.write(`${this.paint('dim', verb)} ${text}\n`)
  }

  #printLog(level: 'error' | 'warn' | 'info', text: string): void {
    const { verbose, quiet } = this.#options
    const isWanted = { error: true, warn: !quiet, info: verbose }[level]
    const stream = level === 'info' ? this.#out : process.stderr
    if (isWanted) stream.write(`${printable(text)}\n`)
  }
}

/** Whether a build changed an output, or ended differently from the one before it. */
function isNews(report: Report, previous: Report): boolean {
  const outcome = ({ exitCode, problems }: Report): string => JSON.stringify([exitCode, problems])
  return changedAnything(report) || outcome(report) !== outcome(previous)
}

import * as core from '@actions/core'
import { randomUUID } from 'node:crypto'
import type { Phase } from '../engine/index.ts'
import { describeProblem, elapsed, type Problem } from '../support/index.ts'

/** The step's log. It keeps the problems and the phases' times for the summary. */
export class Log {
  readonly problems: Problem[] = []
  readonly phases: Phase[] = []
  /** Set while the runner has been told to obey no command. */
  #resumeToken?: string

  /** Prints text from anywhere. It may be part of a line. */
  write(text: string): void {
    if (!this.#resumeToken) {
      this.#resumeToken = randomUUID()
      process.stdout.write(`::stop-commands::${this.#resumeToken}\n`)
    }
    process.stdout.write(text)
  }

  /** Ends what `write` began. Call it before anything else may issue a command. */
  resumeCommands(): void {
    if (this.#resumeToken) process.stdout.write(`\n::${this.#resumeToken}::\n`)
    this.#resumeToken = undefined
  }

  /** Prints a line of ours, which may quote a name. */
  info(line: string): void {
    if (/::|##\[/.test(line)) this.write(line)
    else process.stdout.write(`${line}\n`)
    this.resumeCommands()
  }

  /** Makes an annotation. `file` is relative to the repository. */
  problem(problem: Problem): void {
    this.problems.push(problem)
    this.resumeCommands()
    const { severity, file, line, column } = problem
    // The log shows only an annotation's text, so the text names the place too.
    const text = describeProblem(problem)
    if (file === undefined) core[severity](text.replaceAll('\n  ', ' '))
    else core[severity](text, { file, startLine: line, startColumn: column })
  }

  warn(message: string, hint?: string): void {
    this.problem({ severity: 'warning', message, hint })
  }

  async time<T>(name: string, work: () => Promise<T>): Promise<T> {
    const start = elapsed()
    try {
      return await work()
    } finally {
      this.phases.push({ name, ms: elapsed() - start })
    }
  }
}

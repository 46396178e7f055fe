// The step's log. The runner obeys workflow commands such as `::add-mask::` in whatever a step
// prints, so text that is not ours is printed with commands turned off.
import * as core from '@actions/core'
import { randomUUID } from 'node:crypto'
import type { Phase } from '../engine/index.ts'
import { describeProblem, elapsed, type Problem } from '../support/index.ts'

/** It also keeps the problems and the phases' times, for the job summary. */
export class Log {
  readonly problems: Problem[] = []
  readonly phases: Phase[] = []
  /** The random word that turns commands back on. It is set while they are off. */
  #resumeToken?: string

  get hasErrors(): boolean {
    return this.problems.some(({ severity }) => severity === 'error')
  }

  /** Turns commands off and prints untrusted text, which may be part of a line. */
  write(text: string): void {
    if (!this.#resumeToken) {
      this.#resumeToken = randomUUID()
      process.stdout.write(`::stop-commands::${this.#resumeToken}\n`)
    }
    process.stdout.write(text)
  }

  /** Turns commands back on. Call it after `write`, before anything issues a command. */
  resumeCommands(): void {
    if (this.#resumeToken) process.stdout.write(`\n::${this.#resumeToken}::\n`)
    this.#resumeToken = undefined
  }

  /** Prints a line of ours. It may quote a user's text, so it is checked for commands. */
  info(line: string): void {
    const mayHoldCommand = /::|##\[/.test(line)
    if (mayHoldCommand) this.write(line)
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

  /** Runs `work`, and records how long it took as a phase. */
  async time<T>(name: string, work: () => Promise<T>): Promise<T> {
    const start = elapsed()
    try {
      return await work()
    } finally {
      this.phases.push({ name, ms: elapsed() - start })
    }
  }
}

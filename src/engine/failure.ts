// How a target fails: as a value that holds its problems, which becomes an error only at the edge.
import { describeProblem, type Problem } from '../support/index.ts'

/** What `Builder.build` rejects with. */
export class BuildError extends Error {
  override name = 'BuildError'
  /** The targets that led to the error, the one that failed last. */
  readonly buildRuleTrace: string[]

  constructor(message: string, buildRuleTrace: string[] = [], options?: { cause?: unknown }) {
    super(message, options)
    this.buildRuleTrace = buildRuleTrace
  }

  /** TDBuilder's name for `buildRuleTrace`. */
  get tdBuildTrace(): string[] {
    return this.buildRuleTrace
  }
}

/** Why a target could not be built: its own problem, or those of its prerequisites. */
export class Failure {
  readonly problems: Problem[]
  /** What the first problem's rule threw. */
  readonly cause: unknown

  constructor(problems: Problem[], cause?: unknown) {
    this.problems = problems
    this.cause = cause
  }

  /** The failures among some outcomes as one, with each problem once. */
  static among(outcomes: readonly unknown[]): Failure | undefined {
    const failures = outcomes.filter((outcome) => outcome instanceof Failure)
    if (failures.length < 2) return failures[0]
    return new Failure(
      [...new Set(failures.flatMap(({ problems }) => problems))],
      failures[0]!.cause,
    )
  }

  /** The failure behind a thrown value, if it is one that a rule got from us and passed on. */
  static behind(error: unknown): Failure | undefined {
    return error instanceof Failure ? error : thrown.get(error as BuildError)
  }

  toError(): BuildError {
    const message = this.problems.slice(0, 20).map(describeProblem).join('\n')
    const error = new BuildError(message, this.problems[0]?.chain, { cause: this.cause })
    thrown.set(error, this)
    return error
  }
}

const thrown = new WeakMap<BuildError, Failure>()

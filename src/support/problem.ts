/** Something to tell the user. It stays data until a reporter words it. */
export interface Problem {
  severity: 'error' | 'warning'
  /** What is wrong, without the place. */
  message: string
  /** What to do about it. */
  hint?: string
  /** Relative to the project, with forward slashes. */
  file?: string
  /** Lines and columns count from 1. */
  line?: number
  column?: number
  /** For a finding of the link check: the link that is broken. */
  link?: string
  /** The target that was being built. */
  target?: string
  /** The targets that led to `target`, the requested one first and `target` last. */
  chain?: string[]
}

export type ProblemDetails = Pick<Problem, 'hint' | 'file' | 'line' | 'column'>

/** A mistake in the project or its options, as opposed to a fault of ours. It is reported with no stack trace. */
export class UserError extends Error {
  readonly details: ProblemDetails

  constructor(message: string, details: ProblemDetails = {}) {
    super(message)
    this.details = details
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** A system error's message, without the call and the absolute path that Node adds to it. */
export function systemMessageOf(error: unknown): string {
  return messageOf(error).replace(/, \w+( '.*)?$/s, '')
}

/** Names the first few paths, and counts the rest. */
export function listPaths(paths: string[], limit = 10): string {
  const rest = paths.length > limit ? ` and ${paths.length - limit} more` : ''
  return paths.slice(0, limit).join(', ') + rest
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** `file:line: message`, with the hint and the chain of targets on lines of their own. */
export function describeProblem({ file, line, message, hint, chain }: Problem): string {
  const lines = [
    file === undefined ? message : `${file}${line === undefined ? '' : `:${line}`}: ${message}`,
  ]
  if (hint) lines.push(hint)
  const isNews =
    chain && (chain.length > 1 || (chain.length === 1 && !message.includes(`"${chain[0]}"`)))
  if (isNews) lines.push(`While building ${describeChain(chain)}`)
  return lines.join('\n  ')
}

export function describeChain(chain: string[]): string {
  const shown =
    chain.length > 12
      ? [...chain.slice(0, 5), `(${chain.length - 10} more)`, ...chain.slice(-5)]
      : chain
  return shown.join(' -> ')
}

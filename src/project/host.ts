// Lets a make.ts that makes its own Builder hand its rules to the CLI or the Action that runs it.
import type { BuilderOptions, Script } from '../rules/index.ts'

/** The CLI or the Action, as a Builder sees it. */
export interface Host {
  script: Omit<Script, 'logger'>
  /** Says that the script has made a Builder. */
  onBuilder(): void
  /** Runs the one build with these rules, and gives its exit code. */
  build(options: BuilderOptions): Promise<number>
}

let host: Host | undefined

export function currentHost(): Host | undefined {
  return host
}

export function setHost(next: Host | undefined): void {
  host = next
}

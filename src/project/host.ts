import type { BuilderOptions, Script } from '../rules/index.ts'

/** The CLI or the Action, as a make.ts that makes its own Builder meets it. */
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

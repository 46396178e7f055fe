/** One target that ran, or came back from the cache. */
export interface TargetResult {
  target: string
  /** Why, as a phrase: "pages/a.md changed", "its output was missing". */
  reason: string
  ms: number
}

export interface Phase {
  name: string
  ms: number
}

/** What a build says while it runs. Plain data, so that it can cross a process boundary. */
export type BuildEvent =
  /** A page starts to render, or a rule's command starts. */
  | { type: 'start'; target: string; reason: string; isRule: boolean }
  /**
   * At most ten times a second. The count starts again with each phase, and `total` grows as rules
   * are discovered.
   */
  | { type: 'progress'; done: number; total: number }
  /** The build has succeeded and changed its outputs. Only the cache is left to save. */
  | { type: 'written' }
  /** A rule wrote to its `logger`. */
  | { type: 'log'; level: 'error' | 'warn' | 'info'; text: string }

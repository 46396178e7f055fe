// What a build reports. The terminal, `--json` and the Action's summary each word this.
import type { Phase, TargetResult } from '../engine/index.ts'
import type { Problem } from '../support/index.ts'

export type { Phase }

/** The one result of a build, for the CLI and the Action alike. Plain data. */
export interface Report {
  /** 0 for success, 1 for a failed build, or whatever a `make.ts` script exited with. */
  exitCode: number
  /** Pages rendered and rules run, sorted by target. */
  built: TargetResult[]
  restored: TargetResult[]
  /** Outputs that no source makes any more. */
  removed: string[]
  failed: string[]
  /** The `outputs` of the rules among those: what they write beside their targets. */
  ruleOutputs: string[]
  copied: number
  upToDate: number
  /** Errors and warnings. Broken links are among them, cut short with a count. */
  problems: Problem[]
  /** How the project was understood, such as which source folder was found. */
  notices: string[]
  phases: Phase[]
  /** Whether the portable part of the cache differs from what the build started with. */
  cacheChanged: boolean
  /** Set if the build has failed only because it needs a new process. See start-over.ts. */
  mustStartOver?: boolean
  /** Filled for `listTargets`. */
  targets: TargetInfo[]
}

export interface TargetInfo {
  name: string
  description?: string
  isDefault: boolean
}

export function changedAnything({ built, restored, removed, copied }: Report): boolean {
  return built.length + restored.length + removed.length + copied > 0
}

export function emptyReport(): Report {
  return {
    exitCode: 0,
    built: [],
    restored: [],
    removed: [],
    failed: [],
    ruleOutputs: [],
    copied: 0,
    upToDate: 0,
    problems: [],
    notices: [],
    phases: [],
    cacheChanged: false,
    targets: [],
  }
}

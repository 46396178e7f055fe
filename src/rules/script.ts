// What the rules need to know about the build script that defines them.
import type { Inputs } from '../engine/index.ts'
import type { Rule, RuleSet } from './rule-set.ts'
import type { Logger } from './types.ts'

/** Sees the files and variables that a rule's function uses without declaring them. */
export interface ReadTracker {
  run<T>(work: () => T): T
  /** Runs our own code on the function's behalf, without counting what that reads. */
  outside<T>(work: () => T): T
  /** The keys and fingerprints of what it read, and did not write. */
  inputs(): [key: string, fingerprint: string][]
  /** What the script read as it loaded, and may have passed to the function. */
  atLoad: Inputs[]
}

export interface Script {
  /**
   * Relative to the project. It names the rules' namespace in the cache, and is blamed for errors
   * that have no better place.
   */
  file: string
  /** The files behind the rules' functions. */
  code: Inputs
  logger: Logger
  reserveStdout?: boolean
  /** These are all of the project's rules, so any other rule that we know of is gone. */
  isProject?: boolean
  /** The folders that the site is made from, and its out folder. */
  publishedFolders?: string[]
  /** Unset where we do not load the script, and so cannot see what its functions read. */
  trackReads?(rule: Rule, ruleSet: RuleSet): ReadTracker
}

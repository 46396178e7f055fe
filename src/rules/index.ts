// The rules of make.ts: prerequisites, freshness, commands and outputs. A client of the engine.
export { BUILDER_OPTIONS, checkTargetNames } from './check-options.ts'
export { removePublishedOrphans, reportPublishedOrphans } from './outputs/orphans.ts'
export { RuleProvider, type ReadTracker, type Script } from './provider.ts'
export { RuleSet, type Rule } from './rule-set.ts'
export { looksLikeFile } from './run/arguments.ts'
export { currentCaller, hasCalledRule } from './run/caller.ts'
export { buildWithTimes, timesOf, type TargetTimes } from './target-times.ts'
export type {
  BuildContext,
  BuilderOptions,
  BuildFunction,
  BuildResult,
  BuildRule,
  BuildTrace,
  Logger,
  MiniBuilder,
  TargetType,
} from './types.ts'

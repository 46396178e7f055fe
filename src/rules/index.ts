// The rules of make.ts: prerequisites, freshness, commands and outputs. A client of the engine.
export { BUILDER_OPTIONS, checkTargetNames } from './check-options.ts'
export type { RuleContext } from './context.ts'
export { createEngine } from './create-engine.ts'
export type { RuleProvider } from './provider.ts'
export { RuleSet, type Rule } from './rule-set.ts'
export { looksLikeFile } from './run/arguments.ts'
export { currentCaller, hasCalledRule } from './run/caller.ts'
export type { ReadTracker, Script } from './script.ts'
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

// The build engine: a graph of targets, cached tasks, and the files that they read and write.
export { Cache } from './cache/cache.ts'
export { LocalFolder } from './cache/local-folder.ts'
export { HELD_LOCKS, heldLocks } from './cache/lock.ts'
export type { Namespace } from './cache/namespace.ts'
export type { CacheRecord, Output } from './cache/record.ts'
export { Engine, problemOf, STALE, type EngineOptions, type TargetProvider } from './engine.ts'
export type { BuildEvent, Phase, TargetResult } from './events.ts'
export { BuildError, Failure } from './failure.ts'
export { FileMemo, FOLDER, MISSING, SPECIAL, type Files } from './fs/files.ts'
export { PENDING, type Built, type Graph, type Node, type Outcome, type Task } from './graph.ts'
export { inputKey, parseInputKey, type InputKinds } from './inputs/input-kinds.ts'
export { Inputs, VOLATILE } from './inputs/inputs.ts'
export type { HeldFiles } from './outputs/held-files.ts'
export type { OwnedFile } from './outputs/journal.ts'
export { OUTPUT_LIST } from './outputs/output-list.ts'
export { NOT_OURS, type Cause, type OutputRegistry } from './outputs/registry.ts'
export { stopOnSignals } from './signals.ts'
export {
  cachedFile,
  cachedValue,
  copyOutput,
  keepIfUnchanged,
  restoreFile,
  type BuiltFile,
} from './tasks.ts'
export { Watchdog } from './watchdog.ts'

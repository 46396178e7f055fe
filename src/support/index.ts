// Small things that every other folder may use: problems, paths, hashing, text and threads.
export { elapsed, FILE_CLOCK_LAG_MS } from './clock.ts'
export { parseDate, parseDay } from './dates.ts'
export { CHUNK, hash, hashChunks, readChunks, readRange, readSmall, type Digest } from './hash.ts'
export { attempt, then, type MaybePromise } from './maybe-promise.ts'
export { holdOptimizer } from './optimizer.ts'
export {
  CACHE_FOLDER,
  compareText,
  folderOf,
  foldersAbove,
  isAtOrIn,
  isPlainRelative,
  isWithin,
  liesIn,
  projectPath,
  TRASH_FOLDER,
  withSlashes,
} from './paths.ts'
export {
  codeOf,
  describeChain,
  describeProblem,
  listPaths,
  messageOf,
  systemMessageOf,
  UserError,
  type Problem,
  type ProblemDetails,
} from './problem.ts'
export { isProcessAlive, processName } from './processes.ts'
export { replaceFile } from './replace-file.ts'
export {
  BOOLEAN,
  checkShape,
  isObject,
  OBJECT,
  oneOf,
  STRINGS,
  typed,
  type Shape,
} from './shape.ts'
export { currentFrames, framesOf, type Frame } from './stack.ts'
export { didYouMean } from './suggest.ts'
export { decodeText, lineAt, MAX_SOURCE_BYTES } from './text.ts'
export { HelperThread, serveRequests } from './threads.ts'
export { toolVersion } from './version.ts'

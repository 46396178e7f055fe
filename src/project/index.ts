// Options in, report out. The only folder that wires the parts together.
export { buildProject } from './build.ts'
export { leaseCache, type CacheLease } from './cache-lease.ts'
export type { Config } from './config.ts'
export { currentHost } from './host.ts'
export {
  parseBaseUrl,
  parseCheckLinks,
  parseCount,
  parseShard,
  type BuildOptions,
  type Shard,
} from './options.ts'
export { changedAnything, emptyReport, type Report, type TargetInfo } from './report.ts'
export { startOverIfNeeded } from './start-over.ts'
export { reserveStdout } from './stdout.ts'
export { addProblems, addResults, describeRules, NO_DEFAULT_TARGETS } from './fill-report.ts'

// The rules that users write.

export interface Logger {
  error(...values: unknown[]): void
  warn(...values: unknown[]): void
  log(...values: unknown[]): void
}

export interface BuildResult {
  /**
   * The target's modification time in milliseconds: Infinity for a phony one, and -Infinity if
   * there is no such file.
   */
  mtime: number
  /** From `buildAll`: the time of each target, by the name that it was asked for under. */
  targetMtimes?: Map<string, number>
}

/** The targets that led to a request, or the context of the rule that makes it. */
export type BuildTrace = string[] | { buildRuleTrace: string[] }

export interface MiniBuilder {
  build(targetName: string, trace?: BuildTrace): Promise<BuildResult>
  buildAll(targetNames: string[], trace?: BuildTrace): Promise<BuildResult>
}

export interface BuildContext {
  targetName: string
  /** The rule's own prerequisites, with globs expanded, and then the global ones. */
  prereqNames: string[]
  logger: Logger
  /** The targets that led to this one, which is the last. */
  buildRuleTrace: string[]
  /**
   * Builds a prerequisite that the rule only learns of as it runs. It is remembered for the next
   * build.
   */
  builder: MiniBuilder
}

export type BuildFunction = (context: BuildContext) => Promise<void>

export type TargetType = 'auto' | 'file' | 'directory' | 'phony'

export interface BuildRule {
  description?: string
  /** Targets, files, folders and globs. */
  prereqs?: Iterable<string> | AsyncIterable<string>
  invoke?(context: BuildContext): unknown
  /**
   * A program and its arguments, run with no shell. `tdb:target`, `tdb:prereq`, `tdb:prereqs` and
   * `tdb:literal:X` are replaced.
   */
  cmd?: string[]
  targetType?: TargetType
  /** The same as `targetType: 'directory'`. */
  isDirectory?: boolean
  /** Whether what a failed run wrote stays. Unset, it stays unless the target is a `file`. */
  keepOnFailure?: boolean
  /** Wraps the run and its checks. */
  buildFunctionTransformer?: (run: BuildFunction) => BuildFunction
  /** Files that it makes beside its target. */
  outputs?: string[]
  /** Environment variables that it depends on. */
  env?: string[]
  /** Rules in one pool run one at a time. */
  pool?: string
  /** False: its outputs are never stored or restored. */
  cache?: boolean
  /**
   * Whether the files that it created in its folders are cleared before it runs again. Set it to
   * false for a command that updates its folder in place, as `tsc --build` and `rsync` do.
   */
  clean?: boolean
  /**
   * Runs it on every build, as `git log` or a download needs. Dependents run if its output changes.
   */
  always?: boolean
  /** The folder in which `cmd` runs. The `tdb:` arguments are paths from there. */
  cwd?: string
}

export interface BuilderOptions {
  rules?: Record<string, BuildRule>
  logger?: Logger
  defaultTargetNames?: string[]
  /** Prerequisites of every rule. */
  globalPrerequisiteNames?: string[]
  /** Shown by `--help`. */
  buildScriptName?: string
  /** `--parallel` does not override 'serial'. */
  concurrencyMode?: 'parallel' | 'serial'
  /** 'mtime' compares modification times, as make does. */
  freshness?: 'content' | 'mtime'
  /** Implies `freshness: 'mtime'`. Where it gives undefined, the file system is asked. */
  mtimeFunction?: (path: string) => Promise<number | undefined>
}

interface Logger {
    error(...values: unknown[]): void;
    warn(...values: unknown[]): void;
    log(...values: unknown[]): void;
}
interface BuildResult {
    /** The target's modification time in milliseconds: Infinity for a phony one, and -Infinity if there is no such file. */
    mtime: number;
}
/** The targets that led to a request, or the context of the rule that makes it. */
type BuildTrace = string[] | {
    buildRuleTrace: string[];
};
interface MiniBuilder {
    build(targetName: string, trace?: BuildTrace): Promise<BuildResult>;
    buildAll(targetNames: string[], trace?: BuildTrace): Promise<BuildResult>;
}
interface BuildContext {
    targetName: string;
    /** The rule's own prerequisites, with globs expanded, and then the global ones. */
    prereqNames: string[];
    logger: Logger;
    /** The targets that led to this one, which is the last. */
    buildRuleTrace: string[];
    /** Builds a prerequisite that the rule only learns of as it runs. It is remembered for the next build. */
    builder: MiniBuilder;
}
type BuildFunction = (context: BuildContext) => Promise<void>;
type TargetType = 'auto' | 'file' | 'directory' | 'phony';
interface BuildRule {
    description?: string;
    /** Targets, files, folders and globs. */
    prereqs?: Iterable<string> | AsyncIterable<string>;
    invoke?(context: BuildContext): unknown;
    /** A program and its arguments, run with no shell. `tdb:target`, `tdb:prereq`, `tdb:prereqs` and `tdb:literal:X` are replaced. */
    cmd?: string[];
    targetType?: TargetType;
    /** The same as `targetType: 'directory'`. */
    isDirectory?: boolean;
    /** Unset, a failed `file` target is removed and any other is kept. */
    keepOnFailure?: boolean;
    /** Wraps the run and its checks. */
    buildFunctionTransformer?: (run: BuildFunction) => BuildFunction;
    /** Files that it makes beside its target. */
    outputs?: string[];
    /** Environment variables that it depends on. */
    env?: string[];
    /** Rules in one pool run one at a time. */
    pool?: string;
    /** False: its outputs are never stored or restored. */
    cache?: boolean;
}
interface BuilderOptions {
    rules?: Record<string, BuildRule>;
    logger?: Logger;
    defaultTargetNames?: string[];
    /** Prerequisites of every rule. */
    globalPrerequisiteNames?: string[];
    /** Shown by `--help`. */
    buildScriptName?: string;
    /** `--parallel` does not override 'serial'. */
    concurrencyMode?: 'parallel' | 'serial';
    /** 'mtime' compares modification times, as make does. */
    freshness?: 'content' | 'mtime';
    /** Implies `freshness: 'mtime'`. Where it gives undefined, the file system is asked. */
    mtimeFunction?: (path: string) => Promise<number | undefined>;
}

/** What `Builder.build` rejects with. */
declare class BuildError extends Error {
    name: string;
    /** The targets that led to the error, the one that failed last. */
    readonly buildRuleTrace: string[];
    constructor(message: string, buildRuleTrace?: string[], options?: {
        cause?: unknown;
    });
}

/** Builds targets by rules, each at most once. Names are relative to the working directory. */
declare class Builder implements MiniBuilder {
    #private;
    constructor(options?: BuilderOptions);
    /** Rejects with a BuildError. Called from a rule, it builds a prerequisite of that rule. */
    build(target: string, trace?: BuildTrace): Promise<BuildResult>;
    /** Resolves to the newest of the targets' times. */
    buildAll(targets: string[], trace?: BuildTrace): Promise<BuildResult>;
    /** Resolves to the exit code once no rule is running. Under the CLI or the Action, their options are used and not `args`. */
    processCommandLine(args: string[]): Promise<number>;
}

export { BuildError, Builder, Builder as default };
export type { BuildContext, BuildFunction, BuildResult, BuildRule, BuildTrace, BuilderOptions, Logger, MiniBuilder, TargetType };

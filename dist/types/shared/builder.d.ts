/** Where rules print. Under the CLI, `log` shows only with -v. `console` will do. */
interface Logger {
    error(...values: unknown[]): void;
    warn(...values: unknown[]): void;
    log(...values: unknown[]): void;
}
/** What building a target resolves to. */
interface BuildResult {
    /**
     * The target's modification time in milliseconds: Infinity for a phony one, and -Infinity if
     * there is no such file.
     */
    mtime: number;
    /** From `buildAll`: the time of each target, by the name that it was asked for under. */
    targetMtimes?: Map<string, number>;
}
/** The targets that led to a request, or the context of the rule that makes it. */
type BuildTrace = string[] | {
    buildRuleTrace: string[];
};
/** Builds other targets from inside a rule. */
interface MiniBuilder {
    /** Brings one target up to date. */
    build(targetName: string, trace?: BuildTrace): Promise<BuildResult>;
    /** The same for several, in parallel. */
    buildAll(targetNames: string[], trace?: BuildTrace): Promise<BuildResult>;
}
/** What a rule's `invoke` is called with. */
interface BuildContext {
    /** The rule's name, which is the file that it makes. */
    targetName: string;
    /** The rule's own prerequisites, with globs expanded, and then the global ones. */
    prereqNames: string[];
    /** Prints through the build's own reporter. */
    logger: Logger;
    /** The targets that led to this one, which is the last. */
    buildRuleTrace: string[];
    /**
     * Builds a prerequisite that the rule only learns of as it runs. It is remembered for the next
     * build.
     */
    builder: MiniBuilder;
}
/** A rule's run, as `buildFunctionTransformer` gets it. */
type BuildFunction = (context: BuildContext) => Promise<void>;
/** What a rule makes. A `phony` one makes no file, and `auto` goes by what is there afterwards. */
type TargetType = 'auto' | 'file' | 'directory' | 'phony';
/**
 * How to make one target.
 *
 * @example
 * const rules = { 'b.txt': { prereqs: ['a.txt'], cmd: ['cp', 'tdb:prereq', 'tdb:target'] } }
 */
interface BuildRule {
    /** Shown by `--describe-targets`. */
    description?: string;
    /** Targets, files, folders and globs. */
    prereqs?: Iterable<string> | AsyncIterable<string>;
    /** A function that makes the target, in place of `cmd`. It may be async. */
    invoke?(context: BuildContext): unknown;
    /**
     * A program and its arguments, run with no shell. `tdb:target`, `tdb:prereq`, `tdb:prereqs` and
     * `tdb:literal:X` are replaced.
     */
    cmd?: string[];
    /** `auto` by default. */
    targetType?: TargetType;
    /** The same as `targetType: 'directory'`. */
    isDirectory?: boolean;
    /** Whether what a failed run wrote stays. Unset, it stays unless the target is a `file`. */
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
    /**
     * Whether the files that it created in its folders are cleared before it runs again. Set it to
     * false for a command that updates its folder in place, as `tsc --build` and `rsync` do.
     */
    clean?: boolean;
    /**
     * Runs it on every build, as `git log` or a download needs. Dependents run if its output changes.
     */
    always?: boolean;
    /** The folder in which `cmd` runs. The `tdb:` arguments are paths from there. */
    cwd?: string;
}
/** The rules of a build, and how they run. */
interface BuilderOptions {
    /** By the names of their targets. */
    rules?: Record<string, BuildRule>;
    /** Gets what rules print. */
    logger?: Logger;
    /** What to build when no target is named. In a project with a site, that is `site`. */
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
    /** TDBuilder's name for `buildRuleTrace`. */
    get tdBuildTrace(): string[];
}

type TargetTimes = Required<BuildResult>;

/**
 * Builds targets by rules, each at most once. Names are relative to the working directory.
 *
 * @example
 * const builder = new Builder({ rules: { hello: { cmd: ['echo', 'Hello'] } } })
 * process.exit(await builder.processCommandLine(process.argv.slice(2)))
 */
declare class Builder implements MiniBuilder {
    #private;
    constructor(options?: BuilderOptions);
    /** Rejects with a BuildError. Called from a rule, it builds a prerequisite of that rule. */
    build(target: string, trace?: BuildTrace): Promise<BuildResult>;
    /** Resolves to the newest of the targets' times, and to the time of each. */
    buildAll(targets: string[], trace?: BuildTrace): Promise<TargetTimes>;
    /**
     * Resolves to the exit code once no rule is running. Under the CLI or the Action, their options
     * are used and not `args`.
     */
    processCommandLine(args: string[]): Promise<number>;
    /**
     * Resolves when every call on this Builder has succeeded or failed, including the calls that
     * are made while it waits.
     *
     * @example
     * builder.build('a.txt').catch(console.error)
     * await builder.join()
     */
    join(): Promise<void>;
    /**
     * Override this to add rules that take time to work out. It is called once, before the first
     * build, and its rules replace those of the same name.
     *
     * @example
     * class Thumbnails extends Builder {
     *   protected override async fetchGeneratedTargets() {
     *     const names = await readdir('photos')
     *     return Object.fromEntries(names.map((name) => [`small/${name}`, shrink(name)]))
     *   }
     * }
     */
    protected fetchGeneratedTargets(): Promise<Record<string, BuildRule>>;
}

export { BuildError, Builder };
export type { BuildContext, BuildFunction, BuildResult, BuildRule, BuildTrace, BuilderOptions, Logger, MiniBuilder, TargetType };

export { BuildContext, BuildError, BuildFunction, BuildResult, BuildRule, BuildTrace, Builder, BuilderOptions, Logger, MiniBuilder, TargetType, Builder as default } from './shared/builder.js';

/**
 * Creates the directory that a file goes in, and those above it.
 *
 * @example
 * await mkParentDirs('out/logs/today.txt') // Creates out/logs.
 */
declare function mkParentDirs(file: string): Promise<void>;
/**
 * Splits a path at its last slash. With no slash, the directory is `defaultDir`.
 *
 * @example
 * splitPath('out/logs/today.txt') // { dir: 'out/logs', name: 'today.txt' }
 */
declare function splitPath(path: string, defaultDir?: string): {
    dir: string;
    name: string;
};
/** Sets a directory's modification time to now. */
declare function touchDir(dir: string): Promise<void>;
/**
 * Copies a file, or a directory and all in it, following links. Other files in `dest` stay.
 *
 * @example
 * await cpR('assets', 'out/assets')
 */
declare function cpR(source: string, dest: string): Promise<void>;
/** Removes `dest`, and then copies as `cpR` does. If `source` is missing, nothing is removed. */
declare function cpRReplacing(source: string, dest: string): Promise<void>;
/**
 * Removes a file or an empty directory, if it is there. With `recursive`, removes any directory.
 *
 * @example
 * await makeRemoved('out', { recursive: true })
 */
declare function makeRemoved(path: string | URL, { recursive }?: {
    recursive?: boolean;
}): Promise<void>;
/**
 * A path's modification time in milliseconds. A directory is as new as the newest thing in it.
 *
 * @param onNotFound The time of a missing path, or 'error' to reject.
 * @param limit Once a later time than this is found, the search ends with Infinity.
 * @param mtimeFunction Gives a path's time, or undefined to ask the file system.
 * @example
 * await mtimeR('src', -Infinity)
 */
declare function mtimeR(path: string, onNotFound: number | 'error', limit?: number, mtimeFunction?: (path: string) => Promise<number | undefined>): Promise<number>;

export { cpR, cpRReplacing, makeRemoved, mkParentDirs, mtimeR, splitPath, touchDir };

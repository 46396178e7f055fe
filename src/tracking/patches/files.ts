// Notes what project code reads and writes through node:fs. A path is noted before it is read, so
// one that is missing counts too.
import fs from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Inputs } from '../../engine/index.ts'
import { CACHE_FOLDER, isWithin, projectPath, withSlashes } from '../../support/index.ts'
import { currentRecording, notePath, noteVolatile, untracked } from '../recording.ts'
import { MACHINE_STATE, outside, STANDARD_INPUT, WRITE } from '../volatile-kinds.ts'
import { applyPatches, before, type Around, type Patch } from './patch.ts'
import { ignoreKindChecks, watchStats } from './stats.ts'

const STDIN = 0
const WATCHER = outside('a file watcher')

/** The path that each descriptor was last opened with, if project code opened it. */
const openPaths = new Map<number, string>()

/** By the inputs of a rule or of one of make.ts's modules, the project paths that it changed. */
const writtenPaths = new WeakMap<Inputs, Set<string>>()

/** The paths that the rule or module with these inputs has written or removed, or tried to. */
export function pathsWrittenFor(inputs: Inputs): string[] {
  return [...(writtenPaths.get(inputs) ?? [])]
}

/** The absolute path that an argument names. Undefined when nothing is being recorded. */
function pathOf(value: unknown): string | undefined {
  if (!currentRecording()) return undefined
  if (value instanceof URL) return value.protocol === 'file:' ? fileURLToPath(value) : undefined
  if (value instanceof Uint8Array) return resolve(Buffer.from(value).toString())
  return typeof value === 'string' ? resolve(value) : undefined
}

function pathOfDescriptor(descriptor: unknown): string | undefined {
  return currentRecording() && openPaths.get(descriptor as number)
}

function opensToRead(flags: unknown): boolean {
  const { O_WRONLY, O_TRUNC } = fs.constants
  if (typeof flags === 'number') return (flags & (O_WRONLY | O_TRUNC)) === 0
  return typeof flags !== 'string' || /r|a.*\+/.test(flags)
}

function opensToWrite(flags: unknown): boolean {
  const { O_WRONLY, O_RDWR, O_CREAT } = fs.constants
  if (typeof flags === 'number') return (flags & (O_WRONLY | O_RDWR | O_CREAT)) !== 0
  return typeof flags === 'string' && /[wa+]/.test(flags)
}

let temporaryFolders: string[] | undefined

function findTemporaryFolders(): string[] {
  const folder = resolve(tmpdir())
  return fs.existsSync(folder) ? [folder, fs.realpathSync(folder)] : [folder]
}

const TOOL_CACHE = /\/node_modules\/\.cache(\/|$)/
const SINK = /^\/dev\/(null|stdout|stderr|tty)$/

/** Whether a path is a cache, a temporary file or a sink, so that writing it is of no consequence. */
export function isScratch(path: string, root: string): boolean {
  const slashed = withSlashes(path)
  if (TOOL_CACHE.test(slashed) || SINK.test(slashed)) return true
  if (isWithin(join(root, CACHE_FOLDER), path)) return true
  temporaryFolders ??= untracked(findTemporaryFolders)
  return temporaryFolders.some((folder) => {
    // A project may itself lie in the temporary folder.
    const isTheProjects = isWithin(folder, root) && isWithin(root, path)
    return isWithin(folder, path) && !isTheProjects
  })
}

/** The cache holds only a page's own output, so a page that changes other files is not cached. */
function noteWrite(path: string | undefined): void {
  const recording = currentRecording()
  if (!recording || path === undefined) return
  const { files, isForScript } = recording.loader
  if (isForScript) {
    const written = writtenPaths.get(recording.inputs) ?? new Set()
    writtenPaths.set(recording.inputs, written.add(projectPath(files.root, path)))
  } else if (!isScratch(path, files.root)) noteVolatile(WRITE)
}

function noteRead(kind: string, target: unknown, detail?: string): void {
  if (target === STDIN) return noteVolatile(STANDARD_INPUT)
  const path = pathOf(target)
  if (path !== undefined) notePath(kind, path, detail)
}

function noteAccess([path, mode]: unknown[]): void {
  noteRead('kind', path)
  if (typeof mode === 'number' && mode !== fs.constants.F_OK) noteRead('access', path, String(mode))
}

function noteListing([path, options]: unknown[]): void {
  const isRecursive = (options as { recursive?: boolean } | undefined)?.recursive
  noteRead(isRecursive ? 'names' : 'list', path)
}

/** A glob depends on all the names under the folder in which its first wildcard stands. */
function noteGlob([patterns, options]: unknown[]): void {
  const cwd = pathOf((options as { cwd?: unknown } | undefined)?.cwd ?? '.')
  if (cwd === undefined) return
  for (const pattern of [patterns].flat()) {
    const fixed = String(pattern).replace(/[*?[{(].*/s, '')
    const folder = fixed.slice(0, fixed.lastIndexOf('/') + 1)
    notePath('names', resolve(cwd, folder))
  }
}

/** Shows `see` the result of a call, whether it is returned, promised or passed to a callback. */
function withResult(args: unknown[], call: () => unknown, see: (result: unknown) => void): unknown {
  const callback = args.at(-1)
  if (typeof callback === 'function') {
    args[args.length - 1] = (error: unknown, ...results: unknown[]): unknown => {
      if (!error) see(results[0])
      return callback(error, ...results)
    }
    return call()
  }
  const pass = (result: unknown): unknown => {
    see(result)
    return result
  }
  const result = call()
  return result instanceof Promise ? result.then(pass) : pass(result)
}

function aroundStat(path: string | undefined, args: unknown[], call: () => unknown): unknown {
  if (path === undefined) return call()
  notePath('kind', path)
  return withResult(args, call, (stats) => watchStats(path, stats))
}

const aroundOpen: Around = (args, call) => {
  const path = pathOf(args[0])
  if (path === undefined) return call()
  if (opensToRead(args[1])) notePath('file', path)
  if (opensToWrite(args[1])) noteWrite(path)
  return withResult(args, call, (opened) => {
    if (typeof opened !== 'number') watchHandles(opened as FileHandle)
    openPaths.set(typeof opened === 'number' ? opened : (opened as FileHandle).fd, path)
  })
}

let isWatchingHandles = false

/** Node does not export the class, so it is patched when the first handle is made. */
function watchHandles(first: FileHandle): void {
  if (isWatchingHandles) return
  isWatchingHandles = true
  const prototype = Object.getPrototypeOf(first) as object
  const pathOfHandle = (handle: unknown): string | undefined =>
    pathOfDescriptor((handle as FileHandle).fd)
  applyPatches([
    [prototype, 'stat', (args, call, handle) => aroundStat(pathOfHandle(handle), args, call)],
    [prototype, 'chmod chown utimes', before((_args, handle) => noteWrite(pathOfHandle(handle)))],
  ])
}

const reads = (kind: string): Around => before(([target]) => noteRead(kind, target))
const writes = (argument: number): Around => before((args) => noteWrite(pathOf(args[argument])))

/** Each name stands for its callback, synchronous and promise forms. */
const PATCHES: [names: string, around: Around][] = [
  ['readFile createReadStream openAsBlob copyFile link', reads('file')],
  ['cp', reads('tree')],
  ['exists readlink realpath', reads('kind')],
  ['access', before(noteAccess)],
  ['readdir opendir', before(noteListing)],
  ['glob', before(noteGlob)],
  ['open', aroundOpen],
  ['read readv', before(([descriptor]) => descriptor === STDIN && noteVolatile(STANDARD_INPUT))],
  ['stat lstat', (args, call) => aroundStat(pathOf(args[0]), args, call)],
  ['fstat', (args, call) => aroundStat(pathOfDescriptor(args[0]), args, call)],
  ['statfs', before(() => noteVolatile(MACHINE_STATE))],
  ['watch watchFile', before(() => noteVolatile(WATCHER))],
  ['writeFile appendFile createWriteStream truncate rename', writes(0)],
  ['mkdir mkdtemp mkdtempDisposable rm rmdir unlink', writes(0)],
  ['chmod lchmod chown lchown utimes lutimes', writes(0)],
  ['copyFile cp link symlink rename', writes(1)],
  ['fchmod fchown futimes', before(([descriptor]) => noteWrite(pathOfDescriptor(descriptor)))],
]

export function watchFiles(): void {
  ignoreKindChecks()
  applyPatches([
    [fs.realpath, 'native', reads('kind')],
    [fs.realpathSync, 'native', reads('kind')],
    ...PATCHES.flatMap(([names, around]): Patch[] => [
      [fs, `${names} ${names.replace(/\w+/g, '$&Sync')}`, around],
      [fs.promises, names, around],
    ]),
  ])
}

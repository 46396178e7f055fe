// Notes what project code reads and writes through node:fs. A path is noted before it is read, so one that is missing counts too.
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CACHE_FOLDER, isWithin, withSlashes } from '../engine/paths.ts'
import { observe, patch } from './patch.ts'
import { currentReading, notePath, untracked } from './recorder.ts'
import { noteVolatile } from './volatile.ts'

const TIMES = ['mtime', 'ctime', 'atime', 'birthtime'].flatMap((time) => [
  time,
  `${time}Ms`,
  `${time}Ns`,
])

function pathOf(value: unknown): string | undefined {
  if (!currentReading()) return undefined
  if (value instanceof URL) return value.protocol === 'file:' ? fileURLToPath(value) : undefined
  return typeof value === 'string' || Buffer.isBuffer(value) ? resolve(value.toString()) : undefined
}

function opensToRead(flags: unknown): boolean {
  if (typeof flags === 'number')
    return (flags & (fs.constants.O_WRONLY | fs.constants.O_TRUNC)) === 0
  return typeof flags !== 'string' || flags.includes('r') || flags === 'a+'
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

/** Whether nobody would miss the file. A project may itself lie in the temporary folder. */
function isScratch(path: string, root: string): boolean {
  if (/\/node_modules\/\.cache(\/|$)|^\/dev\/(null|stdout|stderr|tty)$/.test(withSlashes(path)))
    return true
  if (isWithin(join(root, CACHE_FOLDER), path)) return true
  return (temporaryFolders ??= untracked(findTemporaryFolders)).some(
    (folder) => isWithin(folder, path) && !(isWithin(folder, root) && isWithin(root, path)),
  )
}

/** The cache holds only a page's own output, so one that makes other files has to run to make them. */
function noteWrite(value: unknown): void {
  const reading = currentReading()
  const path = pathOf(value)
  if (
    !reading ||
    path === undefined ||
    reading.loader.isForScript ||
    isScratch(path, reading.loader.files.root)
  )
    return
  noteVolatile('node:fs to write a file', 'Use asset(), or make the file in a rule of make.ts.')
}

/** Most callers only ask what kind of thing is there. Size and times become inputs when they are looked at. */
function watchStats(path: string, stats: unknown): unknown {
  if (typeof stats !== 'object' || stats === null) return stats
  const fields = stats as Record<string, unknown>
  const values = ['size', ...TIMES]
    .filter((field) => field in stats)
    .map((field) => [field, fields[field]] as const)
  for (const [field, initial] of values) {
    let value = initial
    Object.defineProperty(stats, field, {
      enumerable: true,
      configurable: true,
      set: (next: unknown) => (value = next),
      get() {
        notePath(field === 'size' ? 'size' : 'times', path)
        return value
      },
    })
  }
  return stats
}

function aroundStat(args: unknown[], call: () => unknown): unknown {
  const path = pathOf(args[0])
  if (path === undefined) return call()
  notePath('kind', path)
  const callback = args.at(-1)
  if (typeof callback === 'function') {
    args[args.length - 1] = (error: unknown, stats: unknown) =>
      callback(error, watchStats(path, stats)) as unknown
  }
  const result = call()
  return result instanceof Promise
    ? result.then((stats) => watchStats(path, stats))
    : watchStats(path, result)
}

function noteGlob([patterns, options]: unknown[]): void {
  const cwd = pathOf((options as { cwd?: unknown } | undefined)?.cwd ?? '.')
  if (cwd === undefined) return
  for (const pattern of [patterns].flat()) {
    const fixed = String(pattern).replace(/[*?[{(].*/s, '')
    notePath('names', resolve(cwd, fixed.slice(0, fixed.lastIndexOf('/') + 1)))
  }
}

export function watchFiles(): void {
  const each = (name: string, apply: (owner: object, method: string) => void): void => {
    apply(fs, name)
    apply(fs, `${name}Sync`)
    apply(fs.promises, name)
  }
  const noting =
    (kindOf: (options: unknown) => string | false) =>
    (owner: object, method: string): void =>
      observe(owner, method, (args) => {
        const path = pathOf(args[0])
        const kind = path !== undefined && kindOf(args[1])
        if (kind) notePath(kind, path)
      })
  const kinds: Record<string, (options: unknown) => string | false> = {
    'readFile createReadStream openAsBlob copyFile': () => 'file',
    open: (flags) => opensToRead(flags) && 'file',
    cp: () => 'tree',
    'exists access readlink realpath': () => 'kind',
    'readdir opendir': (options) =>
      (options as { recursive?: boolean } | undefined)?.recursive ? 'names' : 'list',
  }
  for (const [names, kindOf] of Object.entries(kinds))
    for (const name of names.split(' ')) each(name, noting(kindOf))
  for (const owner of [fs.realpath, fs.realpathSync]) noting(() => 'kind')(owner, 'native')
  const written: Record<string, (args: unknown[]) => unknown[]> = {
    'writeFile appendFile createWriteStream truncate': ([path]) => [path],
    'copyFile cp link symlink': ([, to]) => [to],
    rename: ([from, to]) => [from, to],
    open: ([path, flags]) => (opensToWrite(flags) ? [path] : []),
  }
  for (const [names, pathsOf] of Object.entries(written)) {
    for (const name of names.split(' '))
      each(name, (owner, method) =>
        observe(owner, method, (args) => pathsOf(args).forEach(noteWrite)),
      )
  }
  for (const name of ['stat', 'lstat'])
    each(name, (owner, method) => patch(owner, method, aroundStat))
  each('glob', (owner, method) => observe(owner, method, noteGlob))
}

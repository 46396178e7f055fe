// The kinds of input that code can have, beside those that the engine knows.
import { accessSync, lstatSync, type Stats, readlinkSync } from 'node:fs'
import type { Files } from '../engine/files.ts'
import { hash } from '../engine/hash.ts'
import type { Probes } from '../engine/probes.ts'
import type { Resolution, Resolver } from './resolve.ts'
import { defineMachineProbe } from './watch-machine.ts'

export function describeResolution(found: Resolution): string {
  return found ? Object.entries(found).join() : 'not found'
}

/** The folder of the package that a `describeResolution` names, if it names one. */
export function packageFolderOf(description: string): string | undefined {
  return /^packageFolder,(.*)/s.exec(description)?.[1]
}

/** Splits `mode:data/a.txt` at its first colon. */
function detailAndPath(subject: string): [string, string] {
  const colon = subject.indexOf(':')
  return [subject.slice(0, colon), subject.slice(colon + 1)]
}

export function defineProbes(probes: Probes, files: Files, resolver: Resolver): void {
  const changed = (path: string): string => `${path} changed`
  const split = (subject: string): [string, string] => subject.split('\0') as [string, string]
  const elsewhere = (subject: string): string =>
    `the import of ${split(subject)[1]} leads elsewhere`

  probes.define('import', {
    read: (subject) => describeResolution(resolver.resolve(...split(subject))),
    describe: elsewhere,
  })
  probes.define('dependency', {
    read: (subject) => resolver.findPackage(...split(subject)) ?? 'not found',
    describe: elsewhere,
  })
  probes.define('package', {
    read: (folder) => files.deepContent(folder, 'node_modules'),
    describe: changed,
  })
  probes.define('kind', {
    read(path) {
      const link = lstatSync(files.absolute(path), { throwIfNoEntry: false })?.isSymbolicLink()
      const stats = files.stat(path)
      const kind = !stats ? 'missing' : stats.isDirectory() ? 'folder' : 'file'
      return link ? `${kind} at ${readlinkSync(files.absolute(path))}` : kind
    },
    describe: (path) => `${path} came or went`,
  })
  /** For a link, its own fields count as well as those of what it leads to. */
  const fieldsOf = (path: string, ...fields: (keyof Stats)[]): string => {
    const own = lstatSync(files.absolute(path), { throwIfNoEntry: false })
    const all = own?.isSymbolicLink() ? [own, files.stat(path)] : [own]
    return all.flatMap((stats) => fields.map((field) => String(stats?.[field] as number))).join()
  }
  probes.define('size', { read: (path) => fieldsOf(path, 'size'), describe: changed })
  probes.define('times', {
    read: (path) => fieldsOf(path, 'mtimeMs', 'ctimeMs', 'birthtimeMs'),
    describe: (path) => `the time of ${path} changed`,
  })
  probes.define('stat', {
    read(subject) {
      const [field, path] = detailAndPath(subject)
      return fieldsOf(path, field as keyof Stats)
    },
    describe: (subject) => `the ${detailAndPath(subject).join(' of ')} changed`,
  })
  probes.define('access', {
    read(subject) {
      const [mode, path] = detailAndPath(subject)
      // A refusal throws, which gives another fingerprint.
      accessSync(files.absolute(path), Number(mode))
      return 'allowed'
    },
    describe: (subject) => `the permissions of ${detailAndPath(subject)[1]} changed`,
  })
  defineMachineProbe(probes, files.root)
  probes.define('names', {
    read(folder) {
      const names: string[] = []
      files.walk(folder, (path, isFolder) => names.push(isFolder ? `${path}/` : path) > 0)
      return hash(names.join('\0'))
    },
    describe: (folder) => `the list of files under ${folder} changed`,
  })
  probes.define('folder', {
    read: (file) => resolver.folderOf(file),
    describe: (file) => `${file} leads elsewhere`,
  })
}

// The kinds of input that code can have, beside those that the engine knows.
import { lstatSync, readlinkSync } from 'node:fs'
import type { Files } from '../engine/files.ts'
import { hash } from '../engine/hash.ts'
import type { Probes } from '../engine/probes.ts'
import type { Resolution, Resolver } from './resolve.ts'

export function describeResolution(found: Resolution): string {
  return found ? Object.entries(found).join() : 'not found'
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
  probes.define('size', { read: (path) => String(files.stat(path)?.size), describe: changed })
  probes.define('times', {
    read(path) {
      const stats = files.stat(path)
      return [stats?.mtimeMs, stats?.ctimeMs, stats?.birthtimeMs].join()
    },
    describe: (path) => `the time of ${path} changed`,
  })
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

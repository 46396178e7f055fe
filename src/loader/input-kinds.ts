// The kinds of input that code can have, beside those that the engine knows.
import { accessSync, lstatSync, type Stats, readlinkSync } from 'node:fs'
import type { Files, InputKinds } from '../engine/index.ts'
import { hash } from '../support/index.ts'
import { defineMachineInput } from '../tracking/index.ts'
import type { Resolution, Resolver } from './resolver.ts'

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

export function defineCodeInputs(inputKinds: InputKinds, files: Files, resolver: Resolver): void {
  const changed = (path: string): string => `${path} changed`
  const elsewhere = (_folder: string, name: string): string =>
    `the import of ${name} leads elsewhere`

  inputKinds.define('import', {
    fingerprint: (folder, name) => describeResolution(resolver.resolve(folder, name)),
    describe: elsewhere,
  })
  inputKinds.define('dependency', {
    fingerprint: (folder, name) => resolver.findPackage(folder, name) ?? 'not found',
    describe: elsewhere,
  })
  inputKinds.define('package', {
    fingerprint: (folder) => files.deepContent(folder, 'node_modules'),
    describe: changed,
  })
  inputKinds.define('kind', {
    fingerprint(path) {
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
  inputKinds.define('size', { fingerprint: (path) => fieldsOf(path, 'size'), describe: changed })
  inputKinds.define('times', {
    fingerprint: (path) => fieldsOf(path, 'mtimeMs', 'ctimeMs', 'birthtimeMs'),
    describe: (path) => `the time of ${path} changed`,
  })
  inputKinds.define('stat', {
    fingerprint(subject) {
      const [field, path] = detailAndPath(subject)
      return fieldsOf(path, field as keyof Stats)
    },
    describe: (subject) => `the ${detailAndPath(subject).join(' of ')} changed`,
  })
  inputKinds.define('access', {
    fingerprint(subject) {
      const [mode, path] = detailAndPath(subject)
      // A refusal throws, which gives another fingerprint.
      accessSync(files.absolute(path), Number(mode))
      return 'allowed'
    },
    describe: (subject) => `the permissions of ${detailAndPath(subject)[1]} changed`,
  })
  defineMachineInput(inputKinds, files.root)
  inputKinds.define('names', {
    fingerprint(folder) {
      const names: string[] = []
      files.walk(folder, (path, isFolder) => names.push(isFolder ? `${path}/` : path) > 0)
      return hash(names.join('\0'))
    },
    describe: (folder) => `the list of files under ${folder} changed`,
  })
  inputKinds.define('folder', {
    fingerprint: (file) => resolver.folderOf(file),
    describe: (file) => `${file} leads elsewhere`,
  })
}

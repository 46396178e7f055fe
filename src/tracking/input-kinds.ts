// The kinds of input that our patches to Node record, beside those that the engine defines.
import { accessSync, lstatSync, readlinkSync, type Stats } from 'node:fs'
import { basename } from 'node:path'
import type { Files, InputKinds } from '../engine/index.ts'
import { hash } from '../support/index.ts'
import { MACHINE, machineFact } from './machine-facts.ts'
import { PROJECT_NAME, PROJECT_PATH } from './project-path.ts'

/** What code can learn of the machine, and of where on it the project lies. */
export function defineMachineInput(inputKinds: InputKinds, root: string): void {
  inputKinds.define(MACHINE, {
    fingerprint: (name) => hash(String(JSON.stringify(machineFact(name)))),
    describe: (name) => `${name} changed`,
  })
  inputKinds.define(PROJECT_PATH, {
    fingerprint: () => hash(root),
    describe: () => "the project's path changed",
  })
  inputKinds.define(PROJECT_NAME, {
    fingerprint: () => hash(basename(root)),
    describe: () => "the name of the project's folder changed",
  })
}

/** What code can learn of a path without reading the file. */
export function defineMetadataInputs(inputKinds: InputKinds, files: Files): void {
  inputKinds.define('kind', {
    fingerprint: (path) => kindOf(files, path),
    describe: (path) => `${path} came or went`,
  })
  inputKinds.define('size', {
    fingerprint: (path) => statFields(files, path, ['size']),
    describe: (path) => `${path} changed`,
  })
  inputKinds.define('times', {
    fingerprint: (path) => statFields(files, path, ['mtimeMs', 'ctimeMs', 'birthtimeMs']),
    describe: (path) => `the time of ${path} changed`,
  })
  inputKinds.define('stat', {
    fingerprint: (path, field) => statFields(files, path, [field as keyof Stats]),
    describe: (path, field) => `the ${field} of ${path} changed`,
  })
  inputKinds.define('access', {
    fingerprint(path, mode) {
      // A refusal throws, which gives another fingerprint.
      accessSync(files.absolute(path), Number(mode))
      return 'allowed'
    },
    describe: (path) => `the permissions of ${path} changed`,
  })
  inputKinds.define('names', {
    fingerprint: (folder) => hash(namesUnder(files, folder).join('\0')),
    describe: (folder) => `the list of files under ${folder} changed`,
  })
}

function kindOf(files: Files, path: string): string {
  const absolute = files.absolute(path)
  const isLink = lstatSync(absolute, { throwIfNoEntry: false })?.isSymbolicLink()
  const stats = files.stat(path)
  const kind = !stats ? 'missing' : stats.isDirectory() ? 'folder' : 'file'
  return isLink ? `${kind} at ${readlinkSync(absolute)}` : kind
}

/** For a symbolic link, its own fields count as well as those of its target. */
function statFields(files: Files, path: string, fields: (keyof Stats)[]): string {
  const own = lstatSync(files.absolute(path), { throwIfNoEntry: false })
  const all = own?.isSymbolicLink() ? [own, files.stat(path)] : [own]
  return all.flatMap((stats) => fields.map((field) => String(stats?.[field] as number))).join()
}

function namesUnder(files: Files, folder: string): string[] {
  const names: string[] = []
  files.walk(folder, (path, isFolder) => {
    names.push(isFolder ? `${path}/` : path)
    return true
  })
  return names
}

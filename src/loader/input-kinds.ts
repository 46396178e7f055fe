// The kinds of input that stand for code: where each import leads, and the files of a package.
import type { Files, InputKinds } from '../engine/index.ts'
import { defineMachineInput, defineMetadataInputs } from '../tracking/index.ts'
import type { Resolution, Resolver } from './resolver.ts'

/** The fingerprint of where an import leads. */
export function describeResolution(found: Resolution): string {
  return found ? Object.entries(found).join() : 'not found'
}

/** The folder of the package that a `describeResolution` names, if it names one. */
export function packageFolderOf(description: string): string | undefined {
  return /^packageFolder,(.*)/s.exec(description)?.[1]
}

/** Defines these, and the kinds that the patches to Node record. */
export function defineCodeInputs(inputKinds: InputKinds, files: Files, resolver: Resolver): void {
  defineMachineInput(inputKinds, files.root)
  defineMetadataInputs(inputKinds, files)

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
    describe: (folder) => `${folder} changed`,
  })
  inputKinds.define('folder', {
    fingerprint: (file) => resolver.folderOf(file),
    describe: (file) => `${file} leads elsewhere`,
  })
}

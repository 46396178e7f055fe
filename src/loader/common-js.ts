// The project's CommonJS files are Node's to load. They share one unit, as they share Node's cache
// of modules.
import { createRequire } from 'node:module'
import { notePath, untracked, type Recording, type RequireCall } from '../tracking/index.ts'
import type { LoaderContext } from './context.ts'
import type { PackageCallers } from './packages/callers.ts'

/** A file that Node has loaded, and all that it required. */
export function requiredWith(path: string): string[] {
  const { cache } = createRequire(path)
  const required = new Set(cache[path] ? [cache[path]] : [])
  for (const { children } of required) for (const child of children) required.add(child)
  return [path, ...Array.from(required, ({ filename }) => filename)]
}

/** Makes a `require()` call of the project's code, and notes where it leads and all that it loads. */
export function noteProjectRequire(
  { resolver }: LoaderContext,
  callers: PackageCallers,
  recording: Recording,
  { from, specifier, proceed }: RequireCall,
): unknown {
  const folder = untracked(() => resolver.folderOf(from))
  recording.note(resolver.keyOf(folder, specifier))
  const found = untracked(() => resolver.resolve(folder, specifier))
  if (found && 'packageFolder' in found) callers.noteRequired(found.packageFolder)

  const exports = proceed()
  const paths = untracked(() => requiredWith(createRequire(from).resolve(specifier)))
  for (const path of paths) notePath('file', path)
  return exports
}

/** Has Node load one of the project's CommonJS files. `note` gets each file that this loads. */
export function requireFile(
  loader: LoaderContext,
  file: string,
  note: (file: string) => void,
): unknown {
  const nodeRequire = createRequire(loader.files.absolute(file))
  const path = untracked(() => nodeRequire.resolve(loader.files.absolute(file)))
  const exports: unknown = nodeRequire(path)
  untracked(() => requiredWith(path).forEach((required) => note(loader.resolver.real(required))))
  return exports
}

// The project's CommonJS files are Node's to load. They share one unit, as they share Node's cache
// of modules.
import NodeModule, { createRequire } from 'node:module'
import { sep } from 'node:path'
import { currentRecording, notePath, patch, untracked } from '../tracking/index.ts'
import type { Loader } from './loader.ts'

let isWatching = false

/** A file that Node has loaded, and all that it required. */
export function requiredWith(path: string): string[] {
  const { cache } = createRequire(path)
  const required = new Set(cache[path] ? [cache[path]] : [])
  for (const { children } of required) for (const child of children) required.add(child)
  return [path, ...Array.from(required, ({ filename }) => filename)]
}

/** Node reads a file only for the first to require it, so reads do not show who depends on it. */
export function watchRequire(): void {
  if (isWatching) return
  isWatching = true
  patch(NodeModule.prototype, 'require', ([specifier], call, requirer) => {
    const { filename } = requirer as NodeJS.Module
    const recording = currentRecording()
    const isTheProjects =
      filename && !filename.startsWith(__dirname + sep) && !filename.includes('node_modules')
    if (!recording || !isTheProjects || NodeModule.isBuiltin(String(specifier))) return call()
    const { resolver, volatile } = recording.loader
    const folder = untracked(() => resolver.folderOf(filename))
    recording.note(resolver.keyOf(folder, String(specifier)))
    const found = untracked(() => resolver.resolve(folder, String(specifier)))
    if (found && 'packageFolder' in found) volatile.callers.noteRequired(found.packageFolder)
    const exports = call()
    const paths = untracked(() => requiredWith(createRequire(filename).resolve(String(specifier))))
    for (const path of paths) notePath('file', path)
    return exports
  })
}

export function requireFile(loader: Loader, file: string, note: (file: string) => void): unknown {
  const nodeRequire = createRequire(loader.files.absolute(file))
  const path = untracked(() => nodeRequire.resolve(loader.files.absolute(file)))
  const exports: unknown = nodeRequire(path)
  untracked(() => requiredWith(path).forEach((required) => note(loader.resolver.real(required))))
  return exports
}

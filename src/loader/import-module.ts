// Imports a TypeScript or TSX file for the library's `loaders`, inside a build or outside one.
import { isAbsolute } from 'node:path'
import { Cache } from '../engine/index.ts'
import { describeProblem, projectPath, UserError } from '../support/index.ts'
import { currentRecording } from '../tracking/index.ts'
import { CodeCache } from './code-cache.ts'
import type { ModuleNamespace } from './library.ts'
import { Loader } from './loader.ts'
import { Resolver } from './resolver.ts'

/** While a page renders, the file becomes one of its inputs. Otherwise it is loaded afresh. */
export async function importModule(path: string): Promise<ModuleNamespace> {
  const recording = currentRecording()
  if (recording?.loader instanceof Loader) {
    const file = projectPath(recording.loader.files.root, path)
    return recording.loader.importFrom('.', isAbsolute(file) ? file : `./${file}`)
  }
  const { files, inputKinds } = new Cache(process.cwd())
  const codeCache = new CodeCache(files, undefined, 'loaders')
  const loader = new Loader({
    files,
    inputKinds,
    codeCache,
    resolver: new Resolver(files),
    records: false,
  })
  try {
    return (await loader.load(projectPath(files.root, path))).exports
  } catch (error) {
    // Outside a build there may be no reporter to add the place, so the message has to hold it.
    if (error instanceof UserError && error.details.file !== undefined) {
      const { hint, ...place } = error.details
      throw new UserError(
        describeProblem({ severity: 'error', message: error.message, ...place }),
        { hint },
      )
    }
    if (error instanceof Error) {
      const message = loader.places.ofError(error)?.message
      if (message !== undefined) error.message = message.replace(`${error.name}: `, '')
    }
    throw error
  }
}

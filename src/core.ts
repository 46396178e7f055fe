// The root of the bundle. The small files beside dist/core.js each call one of these functions, and
// nothing else loads before that.
import { loadEntry, serveEntries } from './entries.ts'

/** A script that Node runs directly may still load a page, through `loaders.tsx`. */
export function library(name: string): object {
  serveEntries()
  return loadEntry(name)
}

export function cli(): Promise<void> {
  serveEntries()
  const { main } = require('./cli/main.ts') as typeof import('./cli/main.ts')
  return main()
}

/** The Action runs no code of the project's itself: it starts a worker for that. */
export function action(): Promise<void> {
  const { main } = require('./action/main.ts') as typeof import('./action/main.ts')
  return main()
}

export function worker(): void {
  serveEntries()
  const { main } = require('./project/worker.ts') as typeof import('./project/worker.ts')
  main()
}

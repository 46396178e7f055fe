// The package's entry files by name, each loaded on first use.

const ENTRIES: Record<string, () => object> = {
  index: () => require('./index.ts'),
  builder: () => require('./builder.ts'),
  docs: () => require('./docs.ts'),
  'jsx-runtime': () => require('./jsx-runtime.ts'),
  'jsx-dev-runtime': () => require('./jsx-dev-runtime.ts'),
}

/** The exports of one of the package's entry files. */
export function loadEntry(name: string): object {
  return ENTRIES[name]!()
}

/** Has the loader answer a project's imports of `tsx-pages` with this copy of the package. */
export function serveEntries(): void {
  const { serveLibrary } = require('./loader/index.ts') as typeof import('./loader/index.ts')
  serveLibrary(loadEntry)
}

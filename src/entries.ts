import { serveLibrary } from './loader/index.ts'

const ENTRIES: Record<string, () => object> = {
  index: () => require('./index.ts'),
  builder: () => require('./builder.ts'),
  'jsx-runtime': () => require('./jsx-runtime.ts'),
  'jsx-dev-runtime': () => require('./jsx-dev-runtime.ts'),
}

/** The exports of one of the package's entry files. */
export function library(name: string): object {
  return ENTRIES[name]!()
}

serveLibrary(library)

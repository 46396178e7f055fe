// Serves a project's `tsx-pages` imports from the running copy, so that it needs no node_modules.
export type ModuleNamespace = Record<string, unknown>

let provide: ((name: string) => object) | undefined

/** Takes the function that loads one of our entries by its name: 'index', 'builder' and so on. */
export function serveLibrary(library: (name: string) => object): void {
  provide = library
}

/** The name of the entry that a specifier stands for, if it is one of ours. */
export function servedName(specifier: string): string | undefined {
  const match = /^tsx-pages(?:\/(builder|docs|jsx-runtime|jsx-dev-runtime))?$/.exec(specifier)
  return match ? (match[1] ?? 'index') : undefined
}

export function servedNamespace(name: string): ModuleNamespace {
  return { ...provide!(name) }
}

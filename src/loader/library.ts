export type ModuleNamespace = Record<string, unknown>

let provide: ((name: string) => object) | undefined

/** Hands over the library's entry files ('index', 'builder', …), which a project's `tsx-pages` imports resolve to. */
export function serveLibrary(library: (name: string) => object): void {
  provide = library
}

export function servedName(specifier: string): string | undefined {
  const match = /^tsx-pages(?:\/(builder|jsx-runtime|jsx-dev-runtime))?$/.exec(specifier)
  return match ? (match[1] ?? 'index') : undefined
}

export function servedNamespace(name: string): ModuleNamespace {
  return { ...provide!(name) }
}

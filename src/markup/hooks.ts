/** How a host, such as the site builder, takes part in rendering. */
export interface MarkupHooks {
  /** Called for every occurrence in every render, so that the host can tell which pages a warning belongs to. */
  warn(message: string, openElements: readonly object[]): void
  /** Called at every use of a function as browser code, before it is minified. Throws to refuse it. */
  checkScript(source: string, where: string): void
}

// Kept on the global object, since a component library may bring its own copy of this package.
const HOOKS = Symbol.for('tsx-pages.markup-hooks')
const shared = globalThis as { [HOOKS]?: MarkupHooks }
const printed = new Set<string>()

export function setMarkupHooks(hooks: MarkupHooks | undefined): void {
  shared[HOOKS] = hooks
}

export function warn(message: string, openElements: readonly object[] = []): void {
  const hooks = shared[HOOKS]
  if (hooks) return hooks.warn(message, openElements)
  if (printed.has(message)) return
  printed.add(message)
  console.warn(`tsx-pages: ${message}`)
}

export function checkScript(source: string, where: string): void {
  shared[HOOKS]?.checkScript(source, where)
}

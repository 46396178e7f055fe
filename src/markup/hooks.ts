// Lets the program that is rendering (the host, such as the site builder) collect warnings and
// check browser code, without markup/ importing it.

/** What a host provides. */
export interface MarkupHooks {
  /** Called for every warning, even a repeated one, so that the host can tell each page its own. */
  warn(message: string, openElements: readonly object[]): void
  /**
   * Called each time that a function is used as browser code, with its source text before
   * minifying. `where` is a phrase such as "the onclick handler". It throws to refuse the code.
   */
  checkScript(source: string, where: string): void
}

// The hooks are kept on the global object, so that they also reach a second copy of this package
// that a component library may bring.
const HOOKS = Symbol.for('tsx-pages.markup-hooks')
const shared = globalThis as { [HOOKS]?: MarkupHooks }
const printed = new Set<string>()

/** Installs a host's hooks, or removes them. */
export function setMarkupHooks(hooks: MarkupHooks | undefined): void {
  shared[HOOKS] = hooks
}

/** Passes a warning to the host. With no host, it prints each distinct warning once. */
export function warn(message: string, openElements: readonly object[] = []): void {
  const hooks = shared[HOOKS]
  if (hooks) return hooks.warn(message, openElements)
  if (printed.has(message)) return
  printed.add(message)
  console.warn(`tsx-pages: ${message}`)
}

/** Lets the host, if there is one, refuse a function as browser code. */
export function checkScript(source: string, where: string): void {
  shared[HOOKS]?.checkScript(source, where)
}

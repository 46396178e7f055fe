import { parse } from 'acorn'
import { analyze, type Reference, type ScopeManager } from 'eslint-scope'
import type * as ES from 'estree'

export type Located<T extends ES.Node = ES.Node> = T & { start: number; end: number }

export interface Syntax {
  program: ES.Program
  scopes: ScopeManager
  /** Every identifier that reads or writes a variable. */
  references: Map<ES.Node, Reference>
}

export function parseModule(code: string): Syntax {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true }) as unknown as ES.Program
  const scopes = analyze(program, { ecmaVersion: 2025, sourceType: 'module', ignoreEval: true, fallback: 'iteration' })
  const references = new Map<ES.Node, Reference>()
  for (const scope of scopes.scopes) {
    for (const reference of scope.references) references.set(reference.identifier as ES.Node, reference)
  }
  return { program, scopes, references }
}

export function isFunction(node: ES.Node | null | undefined): node is ES.Function {
  return node != null && node.type.includes('Function')
}

/** Visits the nodes in source order. `enter` gets a node and its ancestors, and returns false to skip what is in it. */
export function walk(
  node: ES.Node,
  enter: (node: Located, above: Located[]) => boolean | void,
  above: Located[] = [],
): void {
  if (enter(node as Located, above) === false) return
  above.push(node as Located)
  for (const value of Object.values(node) as unknown[]) {
    if (typeof value !== 'object' || value === null) continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof (child as ES.Node | null)?.type === 'string') walk(child as ES.Node, enter, above)
    }
  }
  above.pop()
}

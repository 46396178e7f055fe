// Parses JavaScript into a tree with its scopes, and walks such trees.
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
  const program = parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    ranges: true,
  }) as unknown as ES.Program
  const scopes = analyze(program, {
    ecmaVersion: 2025,
    sourceType: 'module',
    ignoreEval: true,
    fallback: 'iteration',
  })
  const references = new Map<ES.Node, Reference>()
  for (const scope of scopes.scopes) {
    for (const reference of scope.references)
      references.set(reference.identifier as ES.Node, reference)
  }
  return { program, scopes, references }
}

export function isFunction(node: ES.Node | null | undefined): node is ES.Function {
  const type = node?.type
  return (
    type === 'ArrowFunctionExpression' ||
    type === 'FunctionExpression' ||
    type === 'FunctionDeclaration'
  )
}

function isNode(value: unknown): value is ES.Node {
  return typeof (value as ES.Node | null)?.type === 'string'
}

/**
 * Visits the nodes in source order. `enter` gets a node and its ancestors, and returns false to
 * skip what is in the node.
 */
export function walk(
  node: ES.Node,
  enter: (node: Located, above: Located[]) => boolean | void,
  above: Located[] = [],
): void {
  if (enter(node as Located, above) === false) return
  above.push(node as Located)
  for (const key in node) {
    const value = (node as unknown as Record<string, unknown>)[key]
    if (typeof value !== 'object' || key === 'range') continue
    if (!Array.isArray(value)) {
      if (isNode(value)) walk(value, enter, above)
    } else for (const child of value) if (isNode(child)) walk(child, enter, above)
  }
  above.pop()
}

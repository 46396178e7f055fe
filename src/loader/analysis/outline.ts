// Answers questions about where a node stands in one module: its parent, the function that runs
// it, and the variable or import that a value comes from.
import type { Variable } from 'eslint-scope'
import type * as ES from 'estree'
import { LOOPS } from './built-ins.ts'
import type { Import } from '../compiler/compiled.ts'
import type { Rewriter } from '../compiler/rewrite.ts'
import { isFunction, walk, type Syntax } from '../compiler/syntax.ts'

export type Call = ES.CallExpression | ES.TaggedTemplateExpression

export function isCall(node: ES.Node): node is Call {
  return /^(Call|New|TaggedTemplate)Expression$/.test(node.type)
}

export function calleeOf(call: Call): ES.Node {
  return call.type === 'TaggedTemplateExpression' ? call.tag : call.callee
}

export function argumentsOf(call: Call): ES.Node[] {
  return call.type === 'TaggedTemplateExpression' ? call.quasi.expressions : call.arguments
}

/** The name of a property, or undefined if it is worked out as the code runs. */
export function keyOf(node: ES.MemberExpression | ES.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property
  if (key.type === 'Literal') return String(key.value)
  return node.computed ? undefined : (key as ES.Identifier).name
}

/** The name of the method that a node calls, or '' if it calls none. */
export function methodOf(node: ES.Node): string {
  const isMethodCall = node.type === 'CallExpression' && node.callee.type === 'MemberExpression'
  return (isMethodCall && keyOf(node.callee as ES.MemberExpression)) || ''
}

export class Outline {
  readonly program: ES.Program
  /** Every node, in source order. */
  readonly nodes: ES.Node[] = []
  readonly #syntax: Syntax
  readonly #rewriter: Rewriter
  readonly #parents = new Map<ES.Node, ES.Node>()

  /** It leaves out the nodes that `isLeftOut` picks, and all that is in them. */
  constructor(
    syntax: Syntax,
    rewriter: Rewriter,
    isLeftOut: (node: ES.Node, outline: Outline) => boolean,
  ) {
    this.program = syntax.program
    this.#syntax = syntax
    this.#rewriter = rewriter
    walk(syntax.program, (node, above) => {
      this.#parents.set(node, above.at(-1)!)
      if (isLeftOut(node, this)) return false
      this.nodes.push(node)
      return true
    })
  }

  /** The program, and a node that was left out, have themselves for a parent. */
  parentOf(node: ES.Node): ES.Node {
    return this.#parents.get(node) ?? node
  }

  has(node: ES.Node): boolean {
    return this.#parents.has(node)
  }

  variableOf(node: ES.Node): Variable | undefined {
    return this.#syntax.references.get(node)?.resolved ?? undefined
  }

  isAssigned(node: ES.Node): boolean {
    return this.#syntax.references.get(node)?.isWrite() ?? false
  }

  /** The name of the global that a node refers to, or '' if it refers to none. */
  globalOf(node: ES.Node): string {
    const reference = this.#syntax.references.get(node)
    return reference && !reference.resolved ? reference.identifier.name : ''
  }

  /** The import that an identifier refers to, and the export that it names. */
  importOf(node: ES.Node): { from: Import; name: string } | undefined {
    const variable = this.variableOf(node)
    if (variable?.defs[0]?.type !== 'ImportBinding') return undefined
    const [index, name] = this.#rewriter.bindings.get(variable.name)!
    return { from: this.#rewriter.imports[index]!, name }
  }

  /** The call that runs a function there and then: `list.map(f)`, or `(f)()`. */
  inlineCallOf(node: ES.Node): ES.CallExpression | undefined {
    const call = this.parentOf(node)
    if (!isFunction(node) || node.generator || call.type !== 'CallExpression') return undefined
    return call.callee === node || LOOPS.has(methodOf(call)) ? call : undefined
  }

  /** The function, class field or program that runs a node. Inline functions do not count. */
  runnerOf(node: ES.Node): ES.Node {
    for (let above = node; ; above = this.parentOf(above)) {
      const isField = above.type === 'PropertyDefinition' && !above.static
      if (isField || (isFunction(above) && !this.inlineCallOf(above))) return above
      if (this.parentOf(above) === above) return above
    }
  }

  /** Whether a node runs as the module is imported. */
  isTopLevel(node: ES.Node): boolean {
    return this.runnerOf(node) === this.program
  }

  /** Whether a variable lasts as long as the module. */
  isModuleVariable(variable: Variable): boolean {
    return this.isTopLevel(variable.scope.block as ES.Node)
  }

  /** The runner that is written at the top level, of those around a node. */
  outermostRunnerOf(node: ES.Node): ES.Node {
    const runner = this.runnerOf(node)
    const above = this.parentOf(runner)
    return above === runner || this.isTopLevel(above) ? runner : this.outermostRunnerOf(above)
  }

  /** The one value that a variable is ever given, or the function or class that declares it. */
  valueOf(variable: Variable): ES.Node | undefined {
    const writes = variable.references.filter((reference) => reference.isWrite())
    const [definition] = variable.defs
    if (/^(Function|Class)Name$/.test(definition?.type ?? ''))
      return writes.length === 0 ? (definition!.node as ES.Node) : undefined
    const isSingle = definition?.type === 'Variable' && writes.length === 1
    return isSingle ? ((writes[0]!.writeExpr as ES.Node | null) ?? undefined) : undefined
  }

  /**
   * Where a value is taken from: `a`, in `(await a.b(c)).d`. It looks through a function's own
   * constants. `calls` are the calls on the way.
   */
  rootOf(node: ES.Node): { root: ES.Node; calls: Call[] } {
    const calls: Call[] = []
    const seen = new Set<ES.Node>()
    let root = node
    for (
      let next: ES.Node | undefined = node;
      next && !seen.has(next);
      next = this.#sourceOf(root)
    ) {
      seen.add((root = next))
      if (isCall(root)) calls.push(root)
    }
    return { root, calls }
  }

  #sourceOf(node: ES.Node): ES.Node | undefined {
    if (node.type === 'MemberExpression') return node.object
    if (node.type === 'ChainExpression') return node.expression
    if (node.type === 'AwaitExpression') return node.argument
    if (isCall(node)) return calleeOf(node)
    const variable = this.variableOf(node)
    return variable && !this.isModuleVariable(variable) ? this.valueOf(variable) : undefined
  }

  /** The expressions that a function may return. */
  resultsOf(fn: ES.Function): ES.Node[] {
    if (fn.body.type !== 'BlockStatement') return [fn.body]
    const results: ES.Node[] = []
    walk(fn.body, (node) => {
      if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
      return !isFunction(node)
    })
    return results
  }
}

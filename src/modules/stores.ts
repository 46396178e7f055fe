// Finds where code puts a value into an object, and whether that object can be older than the running function.
import type { Scope, Variable } from 'eslint-scope'
import type * as ES from 'estree'
import { isFunction, type Syntax } from './syntax.ts'

const STORES_IN_RECEIVER =
  /^(set|add|push|unshift|splice|fill|append|put|insert|getOrInsert(Computed)?)$/
const STORES_IN_ARGUMENT = /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|defineProperty))$/
/** These methods are done with their callback when they return. */
const LOOPS =
  /^(forEach|map|flatMap|filter|find\w*|some|every|reduce(Right)?|sort|toSorted|replace(All)?)$/
const COPIES =
  /^(map|flatMap|filter|slice|concat|split|flat|to(Sorted|Reversed|Spliced)|from(Entries)?|create)$/

export const nameOf = (node: ES.Node): string => (node as ES.Identifier).name ?? ''

export function methodOf({ callee }: ES.CallExpression): string {
  return callee.type === 'MemberExpression' ? nameOf(callee.property) : ''
}

/** Where a value is taken from: `a`, in `a.b.get(c)` and in `(a[b] ??= [])`. */
export function rootOf(node: ES.Node): ES.Node {
  if (node.type === 'MemberExpression') return rootOf(node.object)
  if (node.type === 'ChainExpression') return rootOf(node.expression)
  if (node.type === 'AssignmentExpression') return rootOf(node.left)
  return node.type === 'CallExpression' && /^(get|at)$/.test(methodOf(node))
    ? rootOf(node.callee)
    : node
}

export function initializerOf(variable: Variable): ES.Node | null | undefined {
  const [definition] = variable.defs
  return definition?.type === 'Variable'
    ? (definition.node as ES.VariableDeclarator).init
    : definition?.node
}

/** What a node stores a value into, if it does. */
export function containerOf(node: ES.Node, above: ES.Node[]): ES.Node | undefined {
  if (node.type === 'MemberExpression') {
    const parent = above.at(-1)!
    const isAssigned =
      (parent as ES.AssignmentExpression).left === node
        ? /^(Assignment|For)/.test(parent.type)
        : /^(ArrayPattern|RestElement|UpdateExpression)$/.test(parent.type) ||
          above.at(-2)?.type === 'ObjectPattern'
    return isAssigned ? node.object : undefined
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  if (STORES_IN_ARGUMENT.test(`${nameOf(node.callee.object)}.${methodOf(node)}`))
    return node.arguments[0]
  return STORES_IN_RECEIVER.test(methodOf(node)) ? node.callee.object : undefined
}

/** Answers for one module. It has to be shown each call before it is asked about the code inside that. */
export class Lifetimes {
  readonly #syntax: Syntax
  readonly #loops = new Map<ES.Node, ES.CallExpression>()

  constructor(syntax: Syntax) {
    this.#syntax = syntax
  }

  sawCall(call: ES.CallExpression): void {
    if (LOOPS.test(methodOf(call)))
      for (const arg of call.arguments) if (isFunction(arg)) this.#loops.set(arg, call)
  }

  /** Whether a variable is of the function that a scope is in, and not one that this closes over. */
  isOwn(variable: Variable, from: Scope): boolean {
    let scope = from.variableScope
    while (scope !== variable.scope.variableScope && this.#loops.has(scope.block))
      scope = scope.upper!.variableScope
    return scope === variable.scope.variableScope && scope.type !== 'module'
  }

  /** Whether a value was made by the running function, or taken out of something that was. */
  isFresh(node: ES.Node | null | undefined, seen = new Set<Variable>()): boolean {
    if (!node) return false
    const root = rootOf(node)
    if (/^((Object|Array|New)Expression|(Template)?Literal)$/.test(root.type)) return true
    if (root.type === 'LogicalExpression')
      return this.isFresh(root.left, seen) && this.isFresh(root.right, seen)
    // A copy is new, and what is in it is not.
    if (root.type === 'CallExpression') return root === node && COPIES.test(methodOf(root))
    const reference = this.#syntax.references.get(root)
    const variable = reference?.resolved
    if (!variable || !this.isOwn(variable, reference.from)) return false
    if (seen.has(variable)) return true
    seen.add(variable)
    const [definition] = variable.defs
    if (definition?.type === 'Parameter') {
      const loop = this.#loops.get(definition.node)
      const isAccumulator = (definition.node as ES.Function).params[0] === definition.name
      return (
        loop !== undefined &&
        isAccumulator &&
        /^reduce/.test(methodOf(loop)) &&
        this.isFresh(loop.arguments[1])
      )
    }
    const writes = variable.references.filter((use) => use.isWrite())
    return writes.every(
      ({ writeExpr, partial }) => !partial && this.isFresh(writeExpr as ES.Node, seen),
    )
  }
}

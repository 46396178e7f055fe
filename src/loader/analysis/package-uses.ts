// Describes how a module uses what it imports. That matters when the import is an npm package,
// whose own code is not analyzed.
//
// What a package reads, or has a callback read, is seen on the stack. A value that a page reads
// and then hands over is not. But for the next page to skip that read, code has to ask the package
// whether it has the value, and store it by another call. Those are the uses that are noted here.
import type * as ES from 'estree'
import { isBuiltInMethod } from './built-ins.ts'
import { argumentsOf, calleeOf, isCall, methodOf, type Call, type Outline } from './outline.ts'
import type { Rewriter } from '../compiler/rewrite.ts'
import { isFunction, type Located } from '../compiler/syntax.ts'

const PASSES_VALUE_ON = /^(Await|Chain|Logical|Conditional|Sequence)Expression$/

/** Tells `cache.get(key)` from `cache.set(key, value)`, and `value()` from `value(next)`. */
function signatureOf(call: Call): string {
  return `${methodOf(call) || (calleeOf(call) as ES.Identifier).name}/${argumentsOf(call).length}`
}

/** Whether a call is made for what it does, since nothing takes its result. */
function isDiscarded(node: ES.Node, outline: Outline): boolean {
  const parent = outline.parentOf(node)
  if (parent.type === 'SequenceExpression' && parent.expressions.at(-1) !== node) return true
  if (PASSES_VALUE_ON.test(parent.type)) return isDiscarded(parent, outline)
  return parent.type === 'ExpressionStatement' || (parent as ES.UnaryExpression).operator === 'void'
}

/** Whether a value decides which code runs, at once or by way of a variable. */
function isTested(node: ES.Node, outline: Outline, seen = new Set<ES.Node>()): boolean {
  if (seen.has(node)) return false
  seen.add(node)
  const parent = outline.parentOf(node)
  if ((parent as ES.IfStatement).test === node || parent.type === 'SwitchStatement') return true
  if (parent.type === 'LogicalExpression' && parent.left === node) return true
  if (parent.type === 'AssignmentExpression' && parent.left === node) return parent.operator !== '='
  if (PASSES_VALUE_ON.test(parent.type) || /^(Unary|Binary|Member)Expression$/.test(parent.type))
    return isTested(parent, outline, seen)
  const target = (parent as ES.VariableDeclarator).id ?? (parent as ES.AssignmentExpression).left
  const uses = (target && outline.variableOf(target)?.references) ?? []
  return uses.some(({ identifier }) => isTested(identifier as ES.Node, outline, seen))
}

/** The call that a reference is the start of, as `a` is of `a(b)` and of `a.b.c(d)`. */
function callOn(node: ES.Node, outline: Outline): Call | undefined {
  const parent = outline.parentOf(node)
  if (parent.type === 'MemberExpression' && parent.object === node) return callOn(parent, outline)
  return isCall(parent) && calleeOf(parent) === node ? parent : undefined
}

/**
 * Whether the result of a top-level call is dropped, or is a constant that stays in the module and
 * of which functions call one method, for its result. `const marked = new Marked()` is, if all
 * that follows is `marked.parse(text)`. Such an instance can hold no more than its package can.
 */
export function isUsedAsOneFunction(made: ES.Node, outline: Outline): boolean {
  const parent = outline.parentOf(made)
  const next = parent.type === 'AwaitExpression' ? parent : callOn(made, outline)
  if (next) return isUsedAsOneFunction(next, outline)
  if (parent.type === 'ExpressionStatement') return true
  const variable = parent.type === 'VariableDeclarator' && outline.variableOf(parent.id)
  const statement = outline.parentOf(outline.parentOf(parent))
  if (!variable || statement.type !== 'Program') return false
  const signatures = new Set<string>()
  for (const reference of variable.references) {
    if (reference.init) continue
    const call = callOn(reference.identifier as ES.Node, outline)
    if (!call || outline.isTopLevel(call) !== isDiscarded(call, outline)) return false
    if (!outline.isTopLevel(call)) signatures.add(signatureOf(call))
  }
  return signatures.size <= 1
}

/** Whether an argument names an object that outlives the page, which the callee could fill. */
function isLastingObject(arg: ES.Node, outline: Outline): boolean {
  const variable = outline.variableOf(arg)
  if (!variable || !outline.isModuleVariable(variable)) return false
  // One package's plugin, handed to another, is the packages' own affair.
  const specifier = outline.importOf(arg)?.from.specifier
  if (specifier !== undefined) return /^([.#~/]|@\/)/.test(specifier)
  const value = outline.valueOf(variable)
  return !isFunction(value) && !/Literal$/.test(value?.type ?? '')
}

export function describeImportUses(outline: Outline, rewriter: Rewriter): void {
  const callsOf = new Map(rewriter.imports.map((imported) => [imported, [] as Call[]]))
  for (const node of outline.nodes) {
    const named = outline.importOf(node)?.from
    if (named && callOn(node, outline)?.type !== 'CallExpression') named.isUsedAsValue = true
    if (!isCall(node)) continue
    const { root, calls } = outline.rootOf(calleeOf(node))
    const from = outline.importOf(root)?.from
    // An instance that a function makes for itself is gone with the page.
    const isOnOwnInstance = calls.some(({ type }) => type === 'NewExpression')
    const isOnPlainResult = calls.length > 0 && isBuiltInMethod(methodOf(node))
    if (from && !isOnOwnInstance && !isOnPlainResult) callsOf.get(from)!.push(node)
  }

  for (const [imported, calls] of callsOf) {
    const inFunctions = calls.filter((call) => !outline.isTopLevel(call))
    const hasTwoKinds = new Set(calls.map(signatureOf)).size > 1
    const storing =
      inFunctions.find((call) => argumentsOf(call).length > 0 && isDiscarded(call, outline)) ??
      (hasTwoKinds ? calls.find((call) => isTested(call, outline)) : undefined)
    const filling = inFunctions.find((call) =>
      argumentsOf(call).some((arg) =>
        isLastingObject(isDiscarded(call, outline) ? outline.rootOf(arg).root : arg, outline),
      ),
    )
    if (storing) imported.isUsedAsStore = true
    if (filling) imported.handedObjectAt = rewriter.positionOf((filling as Located).start)
  }
}

// Works out whether a module can keep a value from one page for the next, as in `cached ??= readFileSync(...)`.
//
// The next page reads nothing, so the read has to count for the module, and through it for every page that imports it.
// Doing that for all modules would be right too, but then one page's reads would rebuild all that share its layout.
import type { Variable } from 'eslint-scope'
import type * as ES from 'estree'
import type { Compiled, Keeping } from './compiled.ts'
import type { Rewriter } from './rewrite.ts'
import { isFunction, walk, type Syntax } from './syntax.ts'

const STORES_IN_RECEIVER = /^(set|add|push|unshift|splice|fill|append|put|insert|getOrInsert(Computed)?)$/
const STORES_IN_ARGUMENT = /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|defineProperty))$/
const KEEPS_NOTHING = /^(tsx-pages(\/|$)|node:|(fs|path|url|os|util|crypto|module)(\/|$))/

function rootOf(node: ES.Node): ES.Node {
  if (node.type === 'MemberExpression') return rootOf(node.object)
  if (node.type === 'ChainExpression') return rootOf(node.expression)
  return node
}

function isEmptyContainer(node: ES.Node): boolean {
  if (node.type === 'ObjectExpression') return node.properties.length === 0
  if (node.type === 'ArrayExpression') return node.elements.length === 0
  return (
    node.type === 'NewExpression' &&
    node.arguments.length === 0 &&
    /(Map|Set)$/.test((node.callee as ES.Identifier).name)
  )
}

function initializerOf(variable: Variable): ES.Node | null | undefined {
  const [definition] = variable.defs
  return definition?.type === 'Variable' ? (definition.node as ES.VariableDeclarator).init : definition?.node
}

/** What a node stores a value into, if it does. */
function containerOf(node: ES.Node, above: ES.Node | undefined): ES.Node | undefined {
  if (node.type === 'MemberExpression') {
    const assigned = (above as ES.AssignmentExpression).left === node && above!.type.startsWith('Assignment')
    const destructured = above?.type === 'ArrayPattern'
    return assigned || destructured || above?.type === 'UpdateExpression' ? node.object : undefined
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const method = (node.callee.property as ES.Identifier).name
  if (STORES_IN_ARGUMENT.test(`${(node.callee.object as ES.Identifier).name}.${method}`)) return node.arguments[0]
  return STORES_IN_RECEIVER.test(method) ? node.callee.object : undefined
}

export function analyzeKeeping(
  syntax: Syntax,
  { bindings, imports }: Rewriter,
): Pick<Compiled, 'keeping' | 'usesGlobalObject'> {
  let keeping: Keeping = 'never'
  let usesGlobalObject = false
  const raise = (level: Keeping): void => {
    if (keeping !== 'always') keeping = level
  }
  const variableOf = (node: ES.Node): Variable | null | undefined => syntax.references.get(node)?.resolved
  const importOf = (variable: Variable | null | undefined): Compiled['imports'][number] | undefined =>
    variable?.defs[0]?.type === 'ImportBinding' ? imports[bindings.get(variable.name)![0]] : undefined

  const onStore = (container: ES.Node, inFunction: boolean): void => {
    const root = rootOf(container)
    const variable = variableOf(root)
    const imported = importOf(variable)
    if (imported) imported.isMutated = true
    else if (!inFunction || /^(Object|Array|New)Expression$/.test(root.type)) return
    else if (variable?.scope.type === 'module') raise('always')
    else if (variable) {
      const isFresh = /^(Object|Array|New)Expression$/.test(initializerOf(variable)?.type ?? '')
      const isOwn = variable.scope.variableScope === syntax.references.get(root)!.from.variableScope
      if (!isFresh || !isOwn) raise('when on the stack')
    } else if (root.type !== 'Identifier') raise('when on the stack')
  }

  // `const get = memoize(load)`, or an object from someone else's code.
  const onTopLevelCall = ({ callee, arguments: args }: ES.CallExpression): void => {
    const variable = variableOf(rootOf(callee))
    const imported = importOf(variable)
    if (imported ? KEEPS_NOTHING.test(imported.specifier) : !variable || callee.type !== 'Identifier') return
    const isCallback = (arg: ES.Node): boolean => {
      const named = variableOf(arg)
      return isFunction(arg) || (named != null && (importOf(named) !== undefined || isFunction(initializerOf(named))))
    }
    if (args.some(isCallback)) raise('always')
    else if (imported) raise('when on the stack')
  }

  walk(syntax.program, (node, above) => {
    // An event handler runs in the browser.
    if (node.type === 'Property' && /^on[a-z]+$/.test((node.key as ES.Identifier).name) && isFunction(node.value))
      return false
    const inFunction = above.some(isFunction)
    const reference = syntax.references.get(node)
    const variable = reference?.resolved
    if (reference && !variable && /^global(This)?$/.test(reference.identifier.name)) usesGlobalObject = true
    if (variable && reference.isWrite() && variable.scope.variableScope !== reference.from.variableScope) {
      raise(variable.scope.type === 'module' ? 'always' : 'when on the stack')
    }
    const container = containerOf(node, above.at(-1))
    if (container) onStore(container, inFunction)
    if (inFunction) return true
    if (isEmptyContainer(node) && !above.some(({ type }) => /^(Call|Logical|Conditional)Expression$/.test(type)))
      raise('always')
    if (node.type === 'CallExpression' || node.type === 'NewExpression') onTopLevelCall(node)
    return true
  })
  return { keeping, usesGlobalObject }
}

// Works out whether a module can keep a value from one page for the next, as in `cached ??= readFileSync(...)`.
//
// The next page reads nothing, so the read has to count for the module, and through it for every page that imports it.
// Doing that for all modules would be right too, but then one page's reads would rebuild all that share its layout.
import type { Variable } from 'eslint-scope'
import type * as ES from 'estree'
import { JSX_RUNTIME, type Compiled, type Import, type Keeping } from './compiled.ts'
import type { Rewriter } from './rewrite.ts'
import { containerOf, initializerOf, Lifetimes, methodOf, nameOf, rootOf } from './stores.ts'
import { isFunction, walk, type Syntax } from './syntax.ts'

const KEEPS_NOTHING =
  /^(tsx-pages(\/|$)|node:(?!events)|(fs|path|url|os|util|crypto|module|assert)(\/|$))/

function isEmptyContainer(node: ES.Node): boolean {
  if (node.type === 'ObjectExpression') return node.properties.length === 0
  if (node.type === 'ArrayExpression') return node.elements.length === 0
  if (node.type === 'CallExpression')
    return methodOf(node) === 'create' && nameOf(rootOf(node.callee)) === 'Object'
  return (
    node.type === 'NewExpression' &&
    node.arguments.length === 0 &&
    /(Map|Set)$/.test(nameOf(node.callee))
  )
}

/** Whether a call is made for what it does, since nobody takes its result. */
function isResultUnused(above: ES.Node[]): boolean {
  const user = above.findLast(
    ({ type }) => !/^(Await|Chain|Logical|Conditional)Expression$/.test(type),
  )
  return user?.type === 'ExpressionStatement' || (user as ES.UnaryExpression).operator === 'void'
}

class Analysis {
  keeping: Keeping = 'never'
  usesGlobalObject = false
  /** The top level calls one of the module's own functions, whose closure or result may live on. */
  instantiatesOwn = false
  /** The imports that its functions call. */
  readonly called = new Set<Import>()
  readonly #syntax: Syntax
  readonly #rewriter: Rewriter
  readonly #lifetimes: Lifetimes

  constructor(syntax: Syntax, rewriter: Rewriter) {
    this.#syntax = syntax
    this.#rewriter = rewriter
    this.#lifetimes = new Lifetimes(syntax)
  }

  visit(node: ES.Node, above: ES.Node[]): boolean {
    if (node.type === 'Literal') return false
    // An event handler or a script runs in the browser.
    if (node.type === 'Property')
      return !(isFunction(node.value) && this.#isBrowserCode(node, above))
    if (node.type === 'Identifier') return this.#onIdentifier(node, above)
    // A paused generator keeps its own variables.
    if (node.type === 'YieldExpression') this.#raise('as a caller')
    const inFunction = above.some(isFunction)
    if (node.type === 'CallExpression') this.#lifetimes.sawCall(node)
    const container = inFunction && containerOf(node, above)
    if (container) this.#onStore(container)
    if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      if (inFunction) this.#onCall(node, above)
      else this.#onTopLevelCall(node)
    }
    // Nobody wants an empty container for what is in it.
    if (!inFunction && above.at(-1)?.type === 'VariableDeclarator' && isEmptyContainer(node))
      this.#raise('always')
    return true
  }

  #raise(level: Keeping): void {
    if (this.keeping !== 'always') this.keeping = level
  }

  #variableOf(node: ES.Node): Variable | null | undefined {
    return this.#syntax.references.get(node)?.resolved
  }

  #importOf(variable: Variable | null | undefined): Import | undefined {
    const { imports, bindings } = this.#rewriter
    return variable?.defs[0]?.type === 'ImportBinding'
      ? imports[bindings.get(variable.name)![0]]
      : undefined
  }

  #isBrowserCode({ key }: ES.Property | ES.AssignmentProperty, above: ES.Node[]): boolean {
    const call = above.at(-2)
    const tag =
      call?.type === 'CallExpression'
        ? (call.arguments[0] as ES.Literal | undefined)?.value
        : undefined
    const isJsx =
      this.#importOf(this.#variableOf((call as ES.CallExpression).callee))?.specifier ===
      JSX_RUNTIME
    return (
      isJsx &&
      typeof tag === 'string' &&
      (/^on[a-z]+$/.test(nameOf(key)) || (tag === 'script' && nameOf(key) === 'children'))
    )
  }

  #onIdentifier(node: ES.Identifier, above: ES.Node[]): boolean {
    const reference = this.#syntax.references.get(node)
    const variable = reference?.resolved
    if (reference && !variable && /^global(This)?$/.test(node.name)) this.usesGlobalObject = true
    if (
      variable &&
      reference.isWrite() &&
      above.some(isFunction) &&
      !this.#lifetimes.isOwn(variable, reference.from)
    ) {
      this.#raise(variable.scope.type === 'module' ? 'always' : 'as a caller')
    }
    return false
  }

  #onStore(container: ES.Node): void {
    if (this.#lifetimes.isFresh(container)) return
    // The set grows with what each local variable may be an alias of.
    const roots = new Set([rootOf(container)])
    for (const root of roots) {
      const variable = this.#variableOf(root)
      const imported = this.#importOf(variable)
      if (imported) imported.use = 'stores into'
      if (!variable && root.type === 'Identifier') this.usesGlobalObject ||= root.name === 'process'
      else if (variable?.scope.type === 'module') this.#raise('always')
      else {
        this.#raise('as a caller')
        for (const { writeExpr } of variable?.references ?? [])
          if (writeExpr) roots.add(rootOf(writeExpr as ES.Node))
      }
    }
  }

  /** The store may be in other code: `remember(cache, value)`, or `cache.save(value)`. */
  #onCall({ callee, arguments: args }: ES.CallExpression, above: ES.Node[]): void {
    const variable = this.#variableOf(rootOf(callee))
    const imported = this.#importOf(variable)
    if (variable?.scope.type !== 'module' || KEEPS_NOTHING.test(imported?.specifier ?? '')) return
    if (imported) this.called.add(imported)
    if (args.length === 0) return
    if (imported && imported.use !== 'stores into') {
      if (isResultUnused(above)) imported.use = 'calls for effect'
      else if (args.some((arg) => this.#importOf(this.#variableOf(arg))))
        imported.use ??= 'hands an import to'
    }
    if (!imported && isResultUnused(above) && this.#isMadeByCall(variable)) this.#raise('always')
    const isShared = (arg: ES.Node): boolean => {
      const passed = this.#variableOf(arg)
      return (
        passed?.scope.type === 'module' &&
        !/Literal|Function/.test(initializerOf(passed)?.type ?? '')
      )
    }
    if (args.some(isShared)) this.#raise('as a caller')
  }

  #isMadeByCall(variable: Variable): boolean {
    return /^(Call|New|Await)Expression$/.test(initializerOf(variable)?.type ?? '')
  }

  /** `const get = memoize(load)`, or `const store = new Store()`. */
  #onTopLevelCall({ callee, arguments: args }: ES.CallExpression): void {
    const root = rootOf(callee)
    const variable = this.#variableOf(root)
    const imported = this.#importOf(variable)
    const isOwn =
      !imported &&
      (isFunction(root) || root.type === 'ClassExpression' || (variable && root === callee))
    if (imported ? KEEPS_NOTHING.test(imported.specifier) : !isOwn) return
    const isCallback = (arg: ES.Node): boolean => {
      const named = this.#variableOf(arg)
      return (
        isFunction(arg) ||
        (named != null && /^Import|Function/.test(initializerOf(named)?.type ?? ''))
      )
    }
    if (args.some(isCallback)) this.#raise('always')
    if (imported) imported.isInstantiated = true
    else this.instantiatesOwn = true
  }
}

export function analyzeKeeping(
  syntax: Syntax,
  rewriter: Rewriter,
): Pick<Compiled, 'keeping' | 'usesGlobalObject'> {
  const analysis = new Analysis(syntax, rewriter)
  walk(syntax.program, (node, above) => analysis.visit(node, above))
  const { keeping, instantiatesOwn, usesGlobalObject } = analysis
  if (instantiatesOwn) for (const imported of analysis.called) imported.isInstantiated = true
  return { keeping: instantiatesOwn && keeping !== 'never' ? 'always' : keeping, usesGlobalObject }
}

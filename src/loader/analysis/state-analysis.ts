// Reads a module's code for anything that keeps it from being plainly free of module state.
//
// A module is plainly free of it if its functions change only what the running call made, and its
// top level makes only plain values. Whatever falls outside that is noted, with its position.
// module-state.ts draws the conclusions, once it is known where the imports lead.
import type * as ES from 'estree'
import { isBuiltin } from 'node:module'
import {
  CUMULATIVE_METHODS,
  isBuiltInMethod,
  PLAIN_GLOBALS,
  PLAIN_MODULES,
  REORDERING_METHODS,
  STORING_METHOD,
} from './built-ins.ts'
import { JSX_RUNTIME, type Import, type Position, type StateFacts } from '../compiler/compiled.ts'
import { isAssignedMember, Lifetimes, storesInArgument } from './lifetimes.ts'
import { argumentsOf, calleeOf, isCall, keyOf, methodOf, Outline, type Call } from './outline.ts'
import { describeImportUses, isUsedAsOneFunction } from './package-uses.ts'
import type { Rewriter } from '../compiler/rewrite.ts'
import { isFunction, walk, type Located, type Syntax } from '../compiler/syntax.ts'

const GLOBAL_OBJECT = /^global(This)?$/
const COMMON_JS_NAMES = /^(module|exports|require)$/

class Analysis {
  readonly facts: StateFacts = { updates: [], globalsRead: [], globalsSet: [] }
  readonly #outline: Outline
  readonly #lifetimes: Lifetimes
  readonly #rewriter: Rewriter

  constructor(outline: Outline, rewriter: Rewriter) {
    this.#outline = outline
    this.#lifetimes = new Lifetimes(outline)
    this.#rewriter = rewriter
  }

  visit(node: ES.Node): void {
    if (node.type === 'Identifier') this.#onIdentifier(node)
    else if (node.type === 'MemberExpression') this.#onMember(node)
    else if (isCall(node)) this.#onCall(node)
    // A paused generator holds its variables.
    else if (isFunction(node) && node.generator) this.facts.makesState = true
    else if (node.type === 'ImportDeclaration' && /^(node:)?vm$/.test(String(node.source.value)))
      this.#onHiddenCode(node)
    else if (node.type === 'ObjectPattern') this.#onPattern(node)
    // These expressions remember where their last match ended.
    else if ('regex' in node && /[gy]/.test(node.regex.flags) && this.#outline.isTopLevel(node))
      this.facts.reorders = true
  }

  #note(fact: 'holdsState' | 'writesAnywhere' | 'runsCode' | 'remembers', node: ES.Node): void {
    this.facts[fact] ??= this.#positionOf(node)
  }

  #positionOf(node: ES.Node): Position {
    return this.#rewriter.positionOf((node as Located).start)
  }

  /** Code that is made from text can do anything. */
  #onHiddenCode(node: ES.Node): void {
    this.#note('writesAnywhere', node)
    this.facts.usesGlobalObject = true
  }

  #onIdentifier(node: ES.Identifier): void {
    const outline = this.#outline
    if (outline.globalOf(node)) return this.#onGlobal(node)
    const variable = outline.variableOf(node)
    if (!variable || !outline.isAssigned(node)) return
    if (outline.runnerOf(node) === outline.runnerOf(variable.scope.block as ES.Node)) return
    this.#checkRemembers(node)
    if (!outline.isModuleVariable(variable)) this.facts.makesState = true
    else {
      this.#note('holdsState', node)
      if (this.#addsUp(node)) this.#onUpdate(node)
    }
  }

  #onGlobal(node: ES.Identifier): void {
    const outline = this.#outline
    const parent = outline.parentOf(node)
    const isCalled = isCall(parent) && calleeOf(parent) === node
    if (node.name === 'eval' || (node.name === 'Function' && isCalled)) this.#onHiddenCode(node)
    if (!GLOBAL_OBJECT.test(node.name)) {
      if (outline.isAssigned(node)) this.#onChange(node, 'stores')
      return addOnce(this.facts[outline.isAssigned(node) ? 'globalsSet' : 'globalsRead'], node.name)
    }
    this.facts.usesGlobalObject = true
    if (parent.type !== 'MemberExpression') return
    const list = isAssignedMember(parent, outline) ? 'globalsSet' : 'globalsRead'
    addOnce(this.facts[list], keyOf(parent))
  }

  /** `const { assign } = Object` hides what is changed. */
  #onPattern(node: ES.ObjectPattern): void {
    const { init } = this.#outline.parentOf(node) as Partial<ES.VariableDeclarator>
    if (init && /^(Object|Reflect)$/.test(this.#outline.globalOf(init)))
      this.#note('writesAnywhere', node)
  }

  #onMember(node: ES.MemberExpression): void {
    const outline = this.#outline
    const parent = outline.parentOf(node)
    const call = parent.type === 'CallExpression' && parent.callee === node ? parent : undefined
    const key = keyOf(node)
    if (isAssignedMember(node, outline)) {
      this.#onChange(node.object, 'stores', this.#addsUp(node))
    } else if (parent.type === 'UnaryExpression' && parent.operator === 'delete') {
      this.#onChange(node.object, 'reorders')
    } else if (storesInArgument(node, outline)) {
      if (call?.arguments[0]) this.#onChange(call.arguments[0], 'stores')
      else this.#note('writesAnywhere', node)
    } else if (call) {
      if (this.#isPlainFunction(node)) return
      const addsUp = CUMULATIVE_METHODS.has(key ?? '')
      if (key === undefined || STORING_METHOD.test(key))
        this.#onChange(node.object, 'stores', addsUp)
      else if (REORDERING_METHODS.has(key)) this.#onChange(node.object, 'reorders', addsUp)
    } else if (STORING_METHOD.test(key ?? '') && this.#isCalledIndirectly(node)) {
      this.#note('writesAnywhere', node)
    }
  }

  /** As in `[].push.call(list, value)`, or `values.forEach(seen.add, seen)`. */
  #isCalledIndirectly(method: ES.Node): boolean {
    const parent = this.#outline.parentOf(method)
    if (parent.type === 'MemberExpression') return /^(call|apply|bind)$/.test(keyOf(parent) ?? '')
    return parent.type === 'CallExpression' && parent.arguments.length > 1
  }

  /** As `fs.writeFileSync` and `process.stdout.write` are, whatever their names suggest. */
  #isPlainFunction(callee: ES.Node): boolean {
    const { root, calls } = this.#outline.rootOf(callee)
    if (calls.length > 0) return false
    const specifier = this.#outline.importOf(root)?.from.specifier ?? ''
    return PLAIN_MODULES.test(specifier) || PLAIN_GLOBALS.has(this.#outline.globalOf(root))
  }

  #onChange(target: ES.Node, how: 'stores' | 'reorders', addsUp = false): void {
    const { facts } = this
    const lifetime = this.#lifetimes.of(target)
    if (lifetime === 'call') return
    if (how === 'stores') this.#checkRemembers(target)
    if (lifetime === 'closure') return void (facts.makesState = true)
    if (addsUp) this.#onUpdate(target)
    if (how === 'reorders') return void (facts.reorders = true)

    const { root, calls } = this.#outline.rootOf(target)
    const global = calls.length === 0 ? this.#outline.globalOf(root) : ''
    if (COMMON_JS_NAMES.test(global)) return
    // The global object is a unit of its own, which holds all that its users read.
    if (global) facts.usesGlobalObject = true
    this.#note(global || lifetime === 'module' ? 'holdsState' : 'writesAnywhere', target)
  }

  /** Notes a store into a variable of the module, or a method's store into what is outside it. */
  #checkRemembers(target: ES.Node): void {
    const outline = this.#outline
    if (outline.isTopLevel(target)) return
    const { root } = outline.rootOf(target)
    const variable = outline.variableOf(root)
    if (variable && outline.isModuleVariable(variable)) return this.#note('remembers', target)

    let method = target
    while (!isFunction(method) || outline.parentOf(method).type !== 'Property') {
      if (outline.parentOf(method) === method) return
      method = outline.parentOf(method)
    }
    const origin = (variable?.identifiers[0] ?? root) as Located
    const { start, end } = method as Located
    const isOutside = root.type === 'ThisExpression' || origin.start < start || origin.start >= end
    if (isOutside) this.#note('remembers', target)
  }

  /** Whether an assignment builds on the old value, as `n++`, `n += 1` and `n = n + 1` do. */
  #addsUp(target: ES.Node): boolean {
    const parent = this.#outline.parentOf(target)
    if (parent.type !== 'AssignmentExpression') return parent.type === 'UpdateExpression'
    if (parent.operator !== '=') return !/^(\?\?|\|\||&&)=$/.test(parent.operator)
    const variable = this.#outline.variableOf(target)
    const { right } = parent
    const operands = right.type === 'BinaryExpression' ? [right.left, right.right] : []
    return operands.some((operand) => variable && this.#outline.variableOf(operand) === variable)
  }

  /** Notes a change that adds up from page to page, if it is to a variable or an import. */
  #onUpdate(target: ES.Node): void {
    const outline = this.#outline
    const { root, calls } = outline.rootOf(target)
    const variable = outline.variableOf(root)
    const from = outline.importOf(root)?.from
    if (!variable || !outline.isModuleVariable(variable) || this.#mayRunOnce(target, root)) return
    if (!from && calls.length === 0 && outline.isTopLevel(target)) return
    this.facts.updates.push({
      at: this.#positionOf(target),
      name: variable.name,
      import: from && this.#rewriter.imports.indexOf(from),
      isResult: calls.length > 0,
    })
  }

  /** Whether the function is `routes()`, or seems to ask first whether its work has been done. */
  #mayRunOnce(target: ES.Node, root: ES.Node): boolean {
    const outline = this.#outline
    const runner = outline.outermostRunnerOf(target)
    const named = (runner.type === 'FunctionDeclaration' ? runner : outline.parentOf(runner)) as {
      id?: ES.Identifier
    }
    if (named.id?.name === 'routes') return true
    const isFlag = (node: ES.Node): boolean => {
      const variable = outline.variableOf(node)
      if (!variable || !outline.isModuleVariable(variable)) return false
      if (variable === outline.variableOf(root)) return true
      return variable.defs[0]?.type === 'Variable' && !outline.valueOf(variable)
    }
    let asks = false
    walk(runner, (node) => {
      const isLogical = node.type === 'AssignmentExpression' && /^[?|]{2}=/.test(node.operator)
      const test = node.type === 'IfStatement' ? node.test : isLogical ? node.left : undefined
      if (test) walk(test, (part) => void (asks ||= isFlag(part)))
    })
    return asks
  }

  #onCall(call: Call): void {
    const outline = this.#outline
    const callee = calleeOf(call)
    if (outline.inlineCallOf(callee)) return
    const { root } = outline.rootOf(callee)
    const from = outline.importOf(root)?.from
    const global = outline.globalOf(root)
    if (from?.specifier === JSX_RUNTIME) return

    const isPlain = PLAIN_GLOBALS.has(global) || PLAIN_MODULES.test(from?.specifier ?? '')
    const isOpaque = !isPlain && (global !== '' || isFromNode(from))
    if (!outline.isTopLevel(call)) {
      const isWaiting = global === 'Promise' && methodOf(call) !== 'withResolvers'
      if (isOpaque && !isWaiting) this.facts.makesState = true
    } else if (isOpaque && !/^(all|resolve)$/.test(methodOf(call))) this.#note('holdsState', call)
    else if (from && !isPlain) this.#onTopLevelImportCall(call, from)
    else if (!isPlain && !isBuiltInMethod(methodOf(call))) {
      // A call on an instance is judged where the instance is made.
      if (!this.#isMadeByImport(root)) this.#note('runsCode', call)
    } else if (argumentsOf(call).some((arg) => this.#mayBeCallback(call, arg))) {
      this.#note('runsCode', call)
    }
  }

  #onTopLevelImportCall(call: Call, from: Import): void {
    const position = this.#positionOf(call)
    const hasCallback = argumentsOf(call).some((arg) => this.#mayBeCallback(call, arg))
    if (hasCallback || !isBuiltInMethod(methodOf(call))) from.calledAt ??= position
    if (!isUsedAsOneFunction(call, this.#outline)) from.instanceAt ??= position
  }

  #isMadeByImport(root: ES.Node): boolean {
    const outline = this.#outline
    const variable = outline.variableOf(root)
    const value = variable && outline.valueOf(variable)
    const made = value && outline.rootOf(value)
    return made !== undefined && made.calls.length > 0 && outline.importOf(made.root) !== undefined
  }

  #mayBeCallback(call: Call, arg: ES.Node): boolean {
    if (isFunction(arg)) return !this.#outline.inlineCallOf(arg)
    const takesCallback = /^(map|flatMap|reduce\w*|then|catch|from)$/.test(methodOf(call))
    return takesCallback && !this.#outline.globalOf(arg)
  }
}

function isFromNode(from: Import | undefined): boolean {
  return from !== undefined && isBuiltin(from.specifier)
}

function addOnce(list: string[], name: string | undefined): void {
  if (name !== undefined && !list.includes(name)) list.push(name)
}

/** An event handler, or the function in a script, which never runs in the build. */
function isBrowserCode(node: ES.Node, outline: Outline): boolean {
  if (node.type !== 'Property' || !isFunction(node.value)) return false
  const call = outline.parentOf(outline.parentOf(node))
  if (call.type !== 'CallExpression') return false
  const tag = (call.arguments[0] as ES.Literal | undefined)?.value
  const isJsx = outline.importOf(call.callee)?.from.specifier === JSX_RUNTIME
  const key = keyOf(node) ?? ''
  const isScript = tag === 'script' && key === 'children'
  return isJsx && typeof tag === 'string' && (isScript || /^on[a-z]+$/.test(key))
}

/** It also adds to each of the rewriter's imports how the module uses it. */
export function analyzeState(syntax: Syntax, rewriter: Rewriter): StateFacts {
  const outline = new Outline(syntax, rewriter, isBrowserCode)
  const analysis = new Analysis(outline, rewriter)
  for (const node of outline.nodes) analysis.visit(node)
  describeImportUses(outline, rewriter)
  return analysis.facts
}

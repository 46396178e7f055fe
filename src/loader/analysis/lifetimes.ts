// Works out how long an object can live, from the code that makes it.
//
// A change to an object that the running call made is no module state. The answer is `unknown`
// unless every way in which the value can come about is one of those listed here.
import type { Variable } from 'eslint-scope'
import type * as ES from 'estree'
import { COPIES, LOOKUPS, SELECTIONS, STORING_FUNCTIONS, STORING_METHOD } from './built-ins.ts'
import { keyOf, methodOf, type Outline } from './outline.ts'
import { isFunction } from '../compiler/syntax.ts'

/** What made an object: the running call, a call around it, this module, or anything at all. */
export type Lifetime = 'call' | 'closure' | 'module' | 'unknown'

/** One step into an object: a property, any property or element, or a value of a Map. */
type Step = string | typeof ANY | typeof MAP_VALUE
const ANY = Symbol('any property')
const MAP_VALUE = Symbol('a value of a Map')

/** Stands for the value that is reached from an expression by some steps. */
type Place = [node: ES.Node, steps: Step[]]

/** Code that puts a value into some object. Which object is not tracked, only its kind. */
interface Store {
  node: ES.Node
  kind: 'property' | 'element' | 'map value'
  step: Step
  /** The literal that it stores into, where that is plain. */
  target?: ES.Node
  /** Undefined if it cannot be told. */
  value: Place | undefined
}

/** A loop that walks down a tree would add steps without end. */
const MAX_STEPS = 5
const PRIMITIVE = /^(Literal|TemplateLiteral|(Binary|Unary|Update)Expression)$/
const ARRAY_STORES = /^(push|unshift|splice|fill)$/

export class Lifetimes {
  readonly #outline: Outline
  readonly #stores: Store[]

  constructor(outline: Outline) {
    this.#outline = outline
    this.#stores = outline.nodes.flatMap((node) => this.#storesOf(node))
  }

  /** The longest that the value of an expression can live. */
  of(expression: ES.Node): Lifetime {
    const outline = this.#outline
    const runner = outline.runnerOf(expression)
    const seen = new Map<ES.Node, Set<string>>()
    const places: Place[] = [[expression, []]]
    let lifetime: Lifetime = 'call'
    for (const [node, steps] of places) {
      const path = steps.map(String).join('\0')
      if (seen.get(node)?.has(path)) continue
      seen.set(node, (seen.get(node) ?? new Set<string>()).add(path))

      const sources = steps.length <= MAX_STEPS && this.#sourcesOf(node, steps)
      if (!sources) return 'unknown'
      for (const source of sources) places.push(source)

      const variable = outline.variableOf(node)
      if (!variable || outline.runnerOf(variable.scope.block as ES.Node) === runner) continue
      if (outline.isModuleVariable(variable)) lifetime = 'module'
      else if (lifetime === 'call') lifetime = 'closure'
    }
    return lifetime
  }

  /** Where a value may come from: nowhere if it is made here, and undefined if that is unknown. */
  #sourcesOf(node: ES.Node, steps: Step[]): Place[] | undefined {
    const same = (...nodes: ES.Node[]): Place[] => nodes.map((source) => [source, steps])
    if (PRIMITIVE.test(node.type)) return []
    if (isFunction(node) || node.type.startsWith('Class')) return steps.length ? undefined : []
    switch (node.type) {
      case 'Identifier': {
        const variable = this.#outline.variableOf(node)
        if (variable) return this.#sourcesOfVariable(variable, steps)
        return node.name === 'undefined' ? [] : undefined
      }
      case 'ThisExpression':
        return steps.length === 0 && this.#isInConstructor(node) ? [] : undefined
      case 'MemberExpression':
        return [[node.object, [stepOf(node), ...steps]]]
      case 'AwaitExpression':
        return same(node.argument)
      case 'ChainExpression':
        return same(node.expression)
      case 'SequenceExpression':
        return same(node.expressions.at(-1)!)
      case 'ConditionalExpression':
        return same(node.consequent, node.alternate)
      case 'LogicalExpression':
        return same(node.left, node.right)
      case 'AssignmentExpression':
        return node.operator === '=' ? same(node.right) : same(node.left, node.right)
      case 'ObjectExpression':
        return this.#made(node, steps, ['property'], () => propertiesOf(node, steps))
      case 'ArrayExpression':
        return this.#madeArray(node, steps, () => elementsOf(node.elements, steps.slice(1)))
      case 'NewExpression':
        return this.#sourcesOfInstance(node, steps)
      case 'CallExpression':
        return this.#sourcesOfResult(node, steps)
      default:
        return undefined
    }
  }

  #sourcesOfVariable(variable: Variable, steps: Step[]): Place[] | undefined {
    const outline = this.#outline
    const [definition] = variable.defs
    if (!definition || /^(ImportBinding|CatchClause)$/.test(definition.type)) return undefined
    const isRest = outline.parentOf(definition.name).type === 'RestElement'
    const sources: Place[] = []
    if (definition.type === 'Parameter' && !(isRest && steps.length === 0)) {
      const given = this.#argumentsFor(definition.node as ES.Function, definition.name, steps)
      if (!given) return undefined
      sources.push(...given)
    } else if (/Name$/.test(definition.type)) sources.push([definition.node as ES.Node, steps])

    for (const reference of variable.references) {
      const value = reference.writeExpr as ES.Node | null
      if (!reference.isWrite() || !value || !outline.has(value)) continue
      const target = outline.parentOf(reference.identifier as ES.Node)
      const loop = outline.parentOf(value)
      if (!reference.partial) sources.push([value, steps])
      else if (loop.type === 'ForOfStatement' && target.type === 'VariableDeclarator')
        sources.push([value, [ANY, ...steps]])
      else if (target.type !== 'RestElement' || steps.length > 0) return undefined
    }
    return sources
  }

  /** Only the callers of an inline function are known. */
  #argumentsFor(fn: ES.Function, parameter: ES.Identifier, steps: Step[]): Place[] | undefined {
    const call = this.#outline.inlineCallOf(fn)
    const position = fn.params.indexOf(parameter)
    if (!call || position === -1) return undefined
    if (call.callee === fn) {
      const given = call.arguments[position]
      return given && [[given, steps]]
    }
    if (position > 0) return undefined
    if (methodOf(call).startsWith('reduce')) return this.#accumulatorsOf(call, steps)
    return [[(call.callee as ES.MemberExpression).object, [ANY, ...steps]]]
  }

  #accumulatorsOf(reduce: ES.CallExpression, steps: Step[]): Place[] | undefined {
    const [callback, initial] = reduce.arguments
    if (!isFunction(callback) || !initial) return undefined
    return [initial, ...this.#outline.resultsOf(callback)].map((value) => [value, steps])
  }

  #sourcesOfInstance(node: ES.NewExpression, steps: Step[]): Place[] | undefined {
    const name = this.#outline.globalOf(node.callee)
    if (name === 'Proxy' || name === 'Object') return undefined
    if (name === 'URL') return []
    const isEmptyMap = /^(Weak)?Map$/.test(name) && node.arguments.length === 0
    const contents = isEmptyMap && steps[0] === MAP_VALUE ? [] : undefined
    return this.#made(node, steps, ['map value'], () => contents)
  }

  #sourcesOfResult(call: ES.CallExpression, steps: Step[]): Place[] | undefined {
    const outline = this.#outline
    const { callee, arguments: args } = call
    const imported = outline.importOf(callee)
    const isCollection = imported?.from.specifier === 'tsx-pages' && imported.name === 'collection'
    if (isCollection || outline.globalOf(callee) === 'structuredClone')
      return this.#madeWhole(call, steps)

    if (callee.type !== 'MemberExpression') {
      const variable = outline.variableOf(callee)
      const fn = variable ? outline.valueOf(variable) : callee
      // What another function's result holds is not followed, as its stores are not at hand.
      if (!isFunction(fn) || (variable && steps.length > 0)) return undefined
      return outline.resultsOf(fn).map((result) => [result, steps])
    }

    const method = methodOf(call)
    const name = `${outline.globalOf(callee.object)}.${method}`
    if (name === 'JSON.parse' && args.length === 1) return this.#madeWhole(call, steps)
    if (name === 'Object.create')
      return this.#made(call, steps, ['property'], () => args.map((arg) => [arg, steps]))
    if (/^(Array\.from|Object\.(keys|values|entries|fromEntries)|Promise\.all)$/.test(name))
      return steps.length === 0 ? [] : undefined
    if (method === 'get') return [[callee.object, [MAP_VALUE, ...steps]]]
    if (LOOKUPS.has(method)) return [[callee.object, [ANY, ...steps]]]
    if (method === 'sort' || method === 'reverse') return [[callee.object, steps]]
    if (method.startsWith('reduce')) return this.#accumulatorsOf(call, steps)
    if (SELECTIONS.has(method))
      return this.#madeArray(call, steps, () => [[callee.object, [ANY, ...steps.slice(1)]]])
    const [callback] = args
    if (method === 'map' && isFunction(callback))
      return this.#madeArray(call, steps, () =>
        outline.resultsOf(callback).map((result) => [result, steps.slice(1)]),
      )
    return COPIES.has(method) && steps.length === 0 ? [] : undefined
  }

  /** A new object holds what it began with, and whatever is stored in an object of its kind. */
  #made(
    node: ES.Node,
    steps: Step[],
    kinds: Store['kind'][],
    contents: () => Place[] | undefined,
  ): Place[] | undefined {
    const [step, ...rest] = steps
    if (step === undefined) return []
    // The method `get` of anything but a Map may return whatever it likes.
    if (step === MAP_VALUE && !kinds.includes('map value')) return undefined
    const outline = this.#outline
    const owner = outline.outermostRunnerOf(node)
    const sources = contents()
    for (const store of this.#stores) {
      if (!kinds.includes(store.kind) || !mayBeSame(store.step, step)) continue
      if (owner !== outline.program && outline.outermostRunnerOf(store.node) !== owner) continue
      if (store.target && store.target !== node) continue
      if (!store.value) return undefined
      sources?.push([store.value[0], [...store.value[1], ...rest]])
    }
    return sources
  }

  #madeArray(node: ES.Node, steps: Step[], contents: () => Place[]): Place[] | undefined {
    return this.#made(node, steps, ['property', 'element'], contents)
  }

  /** For a value of which every part is new. */
  #madeWhole(node: ES.Node, steps: Step[]): Place[] | undefined {
    return this.#madeArray(node, steps, () => [[node, steps.slice(1)]])
  }

  #isInConstructor(node: ES.Node): boolean {
    const parent = this.#outline.parentOf(node)
    if (parent.type === 'PropertyDefinition') return !parent.static
    if (parent.type === 'FunctionExpression')
      return (this.#outline.parentOf(parent) as ES.MethodDefinition).kind === 'constructor'
    // An arrow function that is kept may run long after the constructor.
    if (parent === node || (isFunction(parent) && !this.#outline.inlineCallOf(parent))) return false
    return this.#isInConstructor(parent)
  }

  #storesOf(node: ES.Node): Store[] {
    if (node.type === 'MemberExpression' && isAssignedMember(node, this.#outline)) {
      const parent = this.#outline.parentOf(node)
      if (parent.type === 'UpdateExpression') return []
      const value: Place | undefined =
        parent.type === 'AssignmentExpression' ? [parent.right, []] : undefined
      return [{ node, kind: 'property', step: stepOf(node), value }]
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return []
    if (storesInArgument(node.callee, this.#outline)) {
      const target = node.arguments[0]?.type === 'ObjectExpression' ? node.arguments[0] : undefined
      return [{ node, kind: 'property', step: ANY, target, value: undefined }]
    }
    const method = methodOf(node)
    if (ARRAY_STORES.test(method)) {
      const values = elementsOf(node.arguments, [])
      return values.map((value) => ({ node, kind: 'element', step: ANY, value }))
    }
    const [, stored] = node.arguments
    if (!STORING_METHOD.test(method) || !stored) return []
    const value: Place | undefined = method === 'set' ? [stored, []] : undefined
    return [{ node, kind: 'map value', step: MAP_VALUE, value }]
  }
}

/** Whether a property is given a value, as by `a.b = c`, `a.b++` or `[a.b] = c`. */
export function isAssignedMember(node: ES.MemberExpression, outline: Outline): boolean {
  const parent = outline.parentOf(node)
  if (parent.type === 'Property')
    return parent.value === node && outline.parentOf(parent).type === 'ObjectPattern'
  if (/^(Assignment|For(In|Of))/.test(parent.type))
    return (parent as ES.AssignmentExpression).left === node
  return /^(ArrayPattern|RestElement|UpdateExpression)$/.test(parent.type)
}

/** Whether a node names a function such as `Object.assign`. */
export function storesInArgument(node: ES.MemberExpression, outline: Outline): boolean {
  const isOnObject = /^(Object|Reflect)$/.test(outline.globalOf(node.object))
  return isOnObject && STORING_FUNCTIONS.has(keyOf(node) ?? 'assign')
}

function stepOf(node: ES.MemberExpression | ES.Property): Step {
  const key = keyOf(node)
  return key === undefined || /^(\d+|__proto__)$/.test(key) ? ANY : key
}

function mayBeSame(one: Step, other: Step): boolean {
  return one === other || one === ANY || other === ANY
}

function propertiesOf({ properties }: ES.ObjectExpression, steps: Step[]): Place[] | undefined {
  const places: Place[] = []
  for (const property of properties) {
    if (property.type === 'SpreadElement') places.push([property.argument, steps])
    else if (!mayBeSame(stepOf(property), steps[0]!)) continue
    else if (property.kind !== 'init' || keyOf(property) === '__proto__') return undefined
    else places.push([property.value, steps.slice(1)])
  }
  return places
}

function elementsOf(elements: (ES.Node | null)[], steps: Step[]): Place[] {
  return elements
    .filter((element) => element !== null)
    .map((element) =>
      element.type === 'SpreadElement' ? [element.argument, [ANY, ...steps]] : [element, steps],
    )
}

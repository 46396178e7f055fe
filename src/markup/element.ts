// Makes elements: the class that JSX evaluates to, `createElement`, and the calling of components.
import { MarkupError } from './error.ts'
import { MAX_COMPONENT_DEPTH } from './limits.ts'
import {
  describe,
  FRAGMENT,
  isThenable,
  KIND,
  kindOf,
  type Child,
  type Component,
  type DocType,
  type ElementNode,
  type Props,
} from './node.ts'
import { stringify } from './render.ts'
import type { Elements, PropsOf } from './types/elements.ts'

/**
 * An element, as JSX makes it. It is named React because the classic JSX transform calls
 * `React.createElement`.
 *
 * @example
 * const heading = <h1 class="title">Hi</h1>
 * heading.props.class // 'title'
 * String(heading) // '<h1 class="title">Hi</h1>'
 */
export class React implements ElementNode {
  // These are only declared: a real class field is first set to undefined and then assigned, which
  // costs time for every element.
  declare readonly [KIND]: 'element'
  declare readonly tag: ElementNode['tag']
  declare readonly props: Props
  declare content: unknown

  static readonly createElement = createElement
  static readonly Fragment = Fragment

  constructor(tag: ElementNode['tag'], props?: Props | null, ...children: unknown[]) {
    this.tag = tag
    this.props = props ?? {}
    this.content = children.length === 0 ? props?.children : children
  }

  /** The children, always as an array. */
  get children(): unknown[] {
    if (!Array.isArray(this.content))
      this.content = this.content === undefined ? [] : [this.content]
    return this.content as unknown[]
  }

  /** The element as text. A tree that holds a promise or an async component needs `render`. */
  stringify(type: DocType = 'html'): string {
    return stringify(this, type)
  }

  toString(): string {
    return stringify(this, 'html')
  }
}

// TypeScript looks in this namespace for the types of classic JSX.
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace React.JSX {
  type Element = React
  type ElementType = string | Component
  type IntrinsicElements = Elements
  type IntrinsicAttributes = { key?: string | number | null }
  type ElementChildrenAttribute = { children: unknown }
  type LibraryManagedAttributes<Component, Props> = PropsOf<Component, Props>
}

// The marker is on the prototype, so that the constructor need not set it on every element.
Object.defineProperty(React.prototype, KIND, { value: 'element' })

/** Whether a value is an element, made by this or any other copy of the package. */
export function isElement(value: unknown): value is React {
  return kindOf(value) === 'element'
}

/** Groups children with no element around them. `<>…</>` is short for it. */
export function Fragment(props: { children?: Child }): React {
  return new React(FRAGMENT, props)
}

/**
 * Makes an element, or calls a component. The classic JSX transform compiles to this.
 *
 * @example
 * createElement('a', { href: '/' }, 'Home') // <a href="/">Home</a>
 */
export function createElement(
  tag: string | Component,
  props?: object | null,
  ...children: unknown[]
): React {
  if (typeof tag === 'string') {
    const element = new React(tag, props as Props)
    if (children.length > 0) element.content = children
    return element
  }
  if (children.length === 0) return callComponent(tag, { ...props }, false)
  const several = children.length > 1
  return callComponent(tag, { ...props, children: several ? children : children[0] }, several)
}

/** Spreading more children than this could overflow the stack, so they go as one array. */
const MAX_ARGUMENTS = 20_000

/** How many component calls are on the stack. */
let componentDepth = 0

/**
 * Calls a component with its props, and with its children as further arguments.
 *
 * A synchronous component runs at once, as in tsx-static, so its caller can inspect the result. An
 * async one runs only when the tree is rendered: its result is of no use sooner, and `render` is
 * then there to report its failure.
 */
export function callComponent(component: Component, props: Props, severalChildren: boolean): React {
  if (typeof component !== 'function') {
    throw new MarkupError(
      `A tag must be a name or a function, and this one is ${describe(component)}. ` +
        `Check its import.`,
    )
  }
  const { children } = props
  let childArguments: unknown[]
  if (severalChildren && (children as unknown[]).length <= MAX_ARGUMENTS)
    childArguments = children as unknown[]
  else childArguments = 'children' in props ? [children] : []
  if (isAsyncFunction(component)) return deferredCall(component, props, childArguments)

  let result: unknown
  try {
    if (++componentDepth > MAX_COMPONENT_DEPTH) throw endlessRecursion(component)
    result = component(props, ...childArguments)
  } finally {
    componentDepth--
  }
  if (isElement(result)) return result
  // Mark a rejection as handled, or Node could end the process before `render` reports it.
  if (isThenable(result)) result.then(undefined, () => {})
  return new React(FRAGMENT, { children: result })
}

/** Holds an async component's call in an element, under its name, which error messages show. */
function deferredCall(component: Component, props: Props, childArguments: unknown[]): React {
  const call = (): unknown => component(props, ...childArguments)
  return new React(Object.defineProperty(call, 'name', { value: component.name }), props)
}

function isAsyncFunction(component: Component): boolean {
  return (component as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'
}

function endlessRecursion({ name }: Component): MarkupError {
  return new MarkupError(
    `Components are nested more than 1,000 levels deep, at <${name || 'anonymous'}>. ` +
      `Does it render itself in a cycle?`,
  )
}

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

/** An element, as JSX makes it. The name is the one that the classic JSX transform calls. */
export class React implements ElementNode {
  // `declare`, because real class fields would be written twice for every element.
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

// eslint-disable-next-line @typescript-eslint/no-namespace -- where TypeScript looks for the types of classic JSX
export declare namespace React.JSX {
  type Element = React
  type ElementType = string | Component
  type IntrinsicElements = Elements
  type IntrinsicAttributes = { key?: string | number | null }
  type ElementChildrenAttribute = { children: unknown }
  type LibraryManagedAttributes<Component, Props> = PropsOf<Component, Props>
}

Object.defineProperty(React.prototype, KIND, { value: 'element' })

export function isElement(value: unknown): value is React {
  return kindOf(value) === 'element'
}

export function Fragment(props: { children?: Child }): React {
  return new React(FRAGMENT, props)
}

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

/** More arguments than this could overflow the stack, so they are passed as one array. */
const MAX_ARGUMENTS = 20_000

/**
 * A component runs at once, as in tsx-static, so its caller can look at the result. An async one runs when it is
 * rendered: nothing can look at its result sooner, and its failure then always has someone to report it.
 */
export function callComponent(component: Component, props: Props, severalChildren: boolean): React {
  if (typeof component !== 'function') {
    throw new MarkupError(
      `A tag must be a name or a function, and this one is ${describe(component)}. Check its import.`,
    )
  }
  const { children } = props
  const spread = severalChildren && (children as unknown[]).length <= MAX_ARGUMENTS
  const rest = spread ? (children as unknown[]) : 'children' in props ? [children] : []
  if ((component as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction') {
    const call = (): unknown => component(props, ...rest)
    return new React(Object.defineProperty(call, 'name', { value: component.name }), props)
  }
  let result: unknown
  try {
    if (++componentDepth > MAX_COMPONENT_DEPTH) throw endlessRecursion(component)
    result = component(props, ...rest)
  } finally {
    componentDepth--
  }
  if (isElement(result)) return result
  // `render` reports a rejection, but may be called too late to keep it from ending the process.
  if (isThenable(result)) result.then(undefined, () => {})
  return new React(FRAGMENT, { children: result })
}

let componentDepth = 0

function endlessRecursion({ name }: Component): MarkupError {
  return new MarkupError(
    `Components are nested more than 1,000 levels deep, at <${name || 'anonymous'}>. Does it render itself in a cycle?`,
  )
}

// What the automatic JSX transform imports. It compiles `<p id="a">Hi</p>` to `jsx('p', { id: 'a',
// children: 'Hi' })`.
import { callComponent, React } from './element.ts'
import type { Component, Props } from './node.ts'

export { Fragment } from './element.ts'
export type { JSX } from './types/jsx.ts'

/**
 * Puts `key` back among the props, from which the transform takes it. It has no special meaning
 * here, and XML has attributes of that name.
 */
function withKey(props: object, key: unknown): Props {
  return key === undefined ? (props as Props) : { key, ...props }
}

/** An element with one child at most. */
export function jsx(tag: string | Component, props: object, key?: unknown): React {
  return typeof tag === 'string'
    ? new React(tag, withKey(props, key))
    : callComponent(tag, withKey(props, key), false)
}

/** An element whose `props.children` is the list of its children. */
export function jsxs(tag: string | Component, props: object, key?: unknown): React {
  return typeof tag === 'string'
    ? new React(tag, withKey(props, key))
    : callComponent(tag, withKey(props, key), true)
}

/** What the transform calls in development mode, in place of both `jsx` and `jsxs`. */
export function jsxDEV(
  tag: string | Component,
  props: object,
  key?: unknown,
  severalChildren?: boolean,
): React {
  return severalChildren ? jsxs(tag, props, key) : jsx(tag, props, key)
}

// What the automatic JSX transform calls.
import { callComponent, React } from './element.ts'
import type { Component, Props } from './node.ts'

/** The transform takes `key` out of the props. Here it is one like any other: XML has attributes of that name. */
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

export function jsxDEV(
  tag: string | Component,
  props: object,
  key?: unknown,
  severalChildren?: boolean,
): React {
  return severalChildren ? jsxs(tag, props, key) : jsx(tag, props, key)
}

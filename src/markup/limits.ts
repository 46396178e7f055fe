// Limits on nesting. Each is reached before the call stack overflows, so that a tree with a cycle
// gets a clear message rather than a RangeError.
import { MarkupError } from './error.ts'

export const MAX_ELEMENT_DEPTH = 1000
/** Arrays, fragments and promises between an element and its child. */
export const MAX_LIST_DEPTH = 10_000
/** Elements that are written as HTML text inside each other, such as a `srcdoc` in a `srcdoc`. */
export const MAX_EMBEDDING_DEPTH = 50
export const MAX_COMPONENT_DEPTH = 1500
export const MAX_STYLE_DEPTH = 100

export function tooDeep(): MarkupError {
  return new MarkupError(
    'The tree is nested more than 1,000 levels deep, or has a cycle: a part that contains itself.',
  )
}

export function styleTooDeep(): MarkupError {
  return new MarkupError(
    `A style is nested more than ${MAX_STYLE_DEPTH} levels deep, or has a cycle.`,
  )
}

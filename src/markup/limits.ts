// Each limit is low enough to be met before the call stack ends, so that a cycle gets a message of ours.
import { MarkupError } from './error.ts'

export const MAX_ELEMENT_DEPTH = 1000
/** Arrays, fragments and promises on the way from the root to a leaf: a few for each element. */
export const MAX_LIST_DEPTH = 3500
export const MAX_COMPONENT_DEPTH = 1500

export function tooDeep(): MarkupError {
  return new MarkupError('The tree is nested more than 1,000 levels deep, or has a cycle: a part that contains itself.')
}

// Checks the shape of an object that a user wrote. Their code is not type-checked when it runs, so a
// misspelt key would otherwise be ignored in silence.
import { UserError } from './problem.ts'
import { didYouMean } from './suggest.ts'

/** For each key, what its value must be, in words and as a test. */
export type Shape = Record<string, [wanted: string, test: (value: unknown) => boolean]>

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null
export const typed = (type: string): Shape[string] => [
  `a ${type}`,
  (value) => typeof value === type,
]
export const oneOf = (...values: string[]): Shape[string] => [
  `one of ${values.join(', ')}`,
  (value) => values.includes(value as string),
]

export const BOOLEAN = typed('boolean')
export const OBJECT: Shape[string] = [
  'an object',
  (value) => isObject(value) && !Array.isArray(value),
]
export const STRINGS: Shape[string] = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
]

/** `what` starts the message, as in `The rule "a.txt"`. Unknown keys are errors, unless `warnings` takes them. */
export function checkShape(
  what: string,
  value: unknown,
  shape: Shape,
  warnings?: Set<string>,
): void {
  if (!OBJECT[1](value)) throw new UserError(`${what} must be an object.`)
  for (const key in value as object) {
    const field = (value as Record<string, unknown>)[key]
    if (!Object.hasOwn(shape, key)) {
      const message = `${what} has the unknown key "${key}".${didYouMean(key, Object.keys(shape))}`
      if (!warnings) throw new UserError(message)
      warnings.add(message)
    } else if (field !== undefined && !shape[key]![1](field)) {
      throw new UserError(`${what}: ${key} must be ${shape[key]![0]}.`)
    }
  }
}

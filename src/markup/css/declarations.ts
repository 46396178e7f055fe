// Writes CSS declarations (`color:red`) from objects, for `style` attributes and for sheet.ts.
import { MarkupError, quote } from '../error.ts'
import { MAX_STYLE_DEPTH, styleTooDeep } from '../limits.ts'
import { describe, isThenable, kindOf, ownText } from '../node.ts'
import { propertyAdvice } from '../spelling.ts'
import { escapePunctuation, isContained, isPropertyName } from './syntax.ts'

/** What the CSS functions need from their caller. */
export interface CssOptions {
  warn(message: string): void
  /** Whether to warn of names such as `fontSize`. Off in XML, where a `style` need not be CSS. */
  checkSpelling: boolean
}

/** What a Style or a StyleSheet was made from; any other value as it is. */
export function unwrap(value: unknown): unknown {
  const kind = kindOf(value)
  return kind === 'style' || kind === 'sheet' ? (value as { source: unknown }).source : value
}

/** Whether a value writes nothing. Booleans are skipped so that `wide && '100%'` works. */
export function isSkipped(value: unknown): boolean {
  return (
    value === null ||
    value === undefined ||
    typeof value === 'boolean' ||
    typeof value === 'function'
  )
}

/** Whether this is a set of declarations or rules, as opposed to a value. */
export function isBlock(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  if (isThenable(value)) throw new MarkupError('A style holds a promise. Await it first.')
  return unwrap(value) !== value || ownText(value) === undefined
}

/**
 * `isBlock` for a whole style or sheet. There, a plain object with entries is a block even if it
 * has its own `toString`. As a property's value, such an object may be a colour or a length.
 */
export function isOuterBlock(value: unknown): value is object {
  if (isBlock(value)) return true
  if (typeof value !== 'object' || value === null || kindOf(value)) return false
  // Counts prototypes instead of comparing with Object.prototype, which differs in each realm.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null
  return isPlain && Object.values(value).some((entry) => typeof entry !== 'function')
}

/**
 * `name:value`, or '' for a skipped value. An array gives one declaration for each item, as
 * fallbacks. A value that could end the declaration or the rule is escaped, with a warning.
 */
export function declaration(name: string, value: unknown, options: CssOptions): string {
  if (isSkipped(value)) return ''
  if (Array.isArray(value))
    return joinDeclarations(value.map((item) => declaration(name, checkFallback(item), options)))
  if (!isPropertyName(name))
    throw new MarkupError(`${quote(name)} is not a valid CSS property name.`)
  const advice = options.checkSpelling && propertyAdvice(name)
  if (advice) options.warn(advice)
  const isCustom = name.startsWith('--')
  const text = String(value)
  if (text === '' && !isCustom) return ''
  if (kindOf(value) === 'raw' || isContained(text, isCustom)) return `${name}:${text}`
  // One semicolon at the end is a harmless habit, and is dropped.
  if (text.endsWith(';') && isContained(text.slice(0, -1), isCustom))
    return `${name}:${text.slice(0, -1)}`
  options.warn(
    `The value ${quote(text)} would break out of the CSS property \`${name}\`, so it was escaped.`,
  )
  return `${name}:${escapePunctuation(text)}`
}

/** Returns one item of an array of fallbacks, or throws if it is not a plain value. */
function checkFallback(item: unknown): unknown {
  if (Array.isArray(item) || isBlock(item))
    throw new MarkupError(`A CSS value cannot be ${describe(item)}.`)
  return item
}

export function joinDeclarations(declarations: string[]): string {
  return declarations.filter((text) => text !== '').join(';')
}

/** The text of a `style` attribute, from a string, an object, a Style or an array of those. */
export function inlineStyle(style: unknown, options: CssOptions, depth = 0): string {
  if (depth > MAX_STYLE_DEPTH) throw styleTooDeep()
  const source = unwrap(style)
  if (isSkipped(source)) return ''
  if (Array.isArray(source))
    return joinDeclarations(source.map((item) => inlineStyle(item, options, depth + 1)))
  if (!isOuterBlock(source)) return String(source)
  const declarations = Object.entries(source).map(([name, value]) => {
    const isNestedRule = [value].flat().some(isBlock)
    if (!isNestedRule) return declaration(name, value, options)
    options.warn(
      `A style attribute cannot hold the nested rule ${quote(name)}, ` +
        `so it was left out. Use <style>.`,
    )
    return ''
  })
  return joinDeclarations(declarations)
}

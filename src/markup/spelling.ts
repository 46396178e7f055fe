// Warnings for attributes and CSS properties that are spelled React's way, such as `className` and
// `fontSize`. The name is still written as it was given.
import type { Namespace } from './foreign-content.ts'

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['httpEquiv', 'http-equiv'],
  ['acceptCharset', 'accept-charset'],
  ['defaultValue', 'value'],
  ['defaultChecked', 'checked'],
  ['onDoubleClick', 'ondblclick'],
  ['tabIndex', 'tabindex'],
  ['crossOrigin', 'crossorigin'],
])

/**
 * SVG's hyphenated attributes as React spells them, such as strokeWidth. Those that really are in
 * camel case, such as viewBox and textLength, do not match.
 */
const HYPHENATED_IN_SVG =
  /^((alignment|baseline|color|dominant|fill|flood|font|image|letter|lighting|paint|pointer|shape|stop|stroke|unicode|vector|word|writing)[A-Z]|text(?!Length)[A-Z]|(clip(Path|Rule)|transformOrigin|marker(Start|Mid|End))$)/

const hyphenate = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

function rightSpelling(name: string, namespace: Namespace): string | undefined {
  if (RENAMED.has(name)) return RENAMED.get(name)
  if (/^(aria|data)[A-Z]/.test(name)) return hyphenate(name)
  if (/^(xlink|xmlns|xml)[A-Z]/.test(name)) return hyphenate(name).replace('-', ':')
  if (/^on[A-Z]/.test(name)) return name.toLowerCase()
  if (namespace === 'html') return /^[a-z]+[A-Z]\w*$/.test(name) ? name.toLowerCase() : undefined
  return namespace === 'svg' && HYPHENATED_IN_SVG.test(name) ? hyphenate(name) : undefined
}

/** The warning for an attribute's name, if it needs one. */
export function attributeAdvice(
  name: string,
  tag: string,
  namespace: Namespace,
): string | undefined {
  if (name === 'dangerouslySetInnerHTML')
    return `\`${name}\` on <${tag}> has no effect. Give it the child raw(html).`
  const right = rightSpelling(name, namespace)
  return right && `\`${name}\` on <${tag}> is written as it is. Did you mean \`${right}\`?`
}

/** The warning for a CSS property's name, if it needs one. */
export function propertyAdvice(name: string): string | undefined {
  if (name.startsWith('--') || !/[a-z][A-Z]/.test(name)) return undefined
  const right = hyphenate(name).replace(/^(ms|webkit|moz)-/, '-$1-')
  return `The CSS property \`${name}\` is written as it is. Did you mean \`${right}\`?`
}

// Turns a JSON, YAML or TOML file into the code of a module that exports its value.

/** An object with more keys than this is a table, whose keys nobody imports by name. */
const MAX_NAMED_EXPORTS = 1000
const EXPORTABLE_NAME = /^(?!default$)[a-z_$][\w$]*$/i

export const DATA_EXTENSIONS = ['.json', '.yaml', '.yml', '.toml']

/** For JSON it throws a `SyntaxError`, which has no line. The other parsers word their own errors. */
export function dataModule(file: string, extension: string, text: string): string {
  if (extension === '.json') {
    const declaration = `const data = JSON.parse(${JSON.stringify(text)});`
    return declaration + exportsOf(JSON.parse(text))
  }
  const value = parse(file, extension, text)
  return declare(value ?? null) + exportsOf(value)
}

function parse(file: string, extension: string, matter: string): unknown {
  const text = { matter, matterLine: 1, isWholeFile: true }
  if (extension === '.toml') {
    const { parseToml } = require('../../support/toml.ts') as typeof import('../../support/toml.ts')
    return parseToml(text, file)
  }
  const { parseYaml } = require('../../support/yaml.ts') as typeof import('../../support/yaml.ts')
  return parseYaml(text, file)
}

/** The value is the default export. As in bundlers, an object's keys are exported by name too. */
function exportsOf(value: unknown): string {
  const keys = Array.isArray(value) || typeof value !== 'object' ? [] : Object.keys(value ?? {})
  const names =
    keys.length > MAX_NAMED_EXPORTS ? [] : keys.filter((key) => EXPORTABLE_NAME.test(key))
  const named = names.map(
    (name, at) => `const v${at} = data.${name}; export { v${at} as ${name} };`,
  )
  return `export default data; ${named.join('')}`
}

/**
 * Code that declares `data`. JSON would lose dates and infinities. Each list and mapping is made
 * once and filled afterwards, so YAML's aliases never multiply the code, and may form a cycle.
 */
function declare(root: unknown): string {
  const indexes = new Map<object, number>()
  function expressionOf(value: unknown): string {
    if (value instanceof Date) return dateExpression(value)
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value !== 'object' || value === null) return String(value)
    if (!indexes.has(value)) indexes.set(value, indexes.size)
    return `o[${indexes.get(value)}]`
  }

  const data = expressionOf(root)
  const empties: string[] = []
  const fillings: string[] = []
  // The map grows as this loop meets the objects inside.
  for (const [object, index] of indexes) {
    empties.push(Array.isArray(object) ? '[]' : '{}')
    const entries = Object.entries(object).map(
      ([key, value]) => `[${JSON.stringify(key)},${expressionOf(value)}]`,
    )
    fillings.push(`fill(o[${index}],[${entries.join()}]);`)
  }
  return `${FILL}const o = [${empties.join()}];${fillings.join('')}const data = ${data};`
}

/** It defines each key, since assigning `__proto__` would change the object's prototype. */
const FILL =
  'function fill(object, entries) { for (const [key, value] of entries) Object.defineProperty(' +
  'object, key, { value, writable: true, enumerable: true, configurable: true }) }'

/** TOML can hold a time of day with no date. That stays text, as it does in front matter. */
function dateExpression(date: Date): string {
  const iso = date.toISOString()
  const isTimeOfDay = iso[2] === ':'
  return isTimeOfDay ? JSON.stringify(iso.replace(/\.000$/, '')) : `new Date(${date.getTime()})`
}

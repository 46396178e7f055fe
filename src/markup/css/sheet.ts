// Writes a style sheet from nested objects. Nested rules are flattened, so that the CSS works in
// every browser and in SVG viewers.
import { MarkupError, quote } from '../error.ts'
import { MAX_STYLE_DEPTH, styleTooDeep } from '../limits.ts'
import {
  declaration,
  isBlock,
  isOuterBlock,
  isSkipped,
  joinDeclarations,
  unwrap,
  type CssOptions,
} from './declarations.ts'
import { checkPrelude, nestSelectors } from './syntax.ts'

/** At-rules that wrap other rules. The selector around one still applies inside it. */
const GROUP = /^@(media|supports|container|layer|starting-style|(-moz-)?document)(?![-\w])/i
const KEYFRAMES = /^@(-\w+-)?keyframes(?![-\w])/i
const SCOPE = /^@scope(?![-\w])/i
/** At-rules that end in a semicolon, and that browsers ignore unless they come first. */
const STATEMENT = /^@(charset|import|namespace)(?![-\w])/i
/** @layer is either a statement, which may come anywhere, or a group. */
const LAYER = /^@layer(?![-\w])/i
/** Text that starts like a declaration, as `color: red` does. */
const DECLARATIONS = /^\s*[-\w]+\s*:/

/** What is around the part of the sheet that is being written. */
interface Nesting {
  /** The selector list that the rules here are nested in. */
  selector?: string
  isInAtRule: boolean
  depth: number
}

/**
 * The text of a style sheet.
 *
 * @example
 * styleSheet({ nav: { margin: 0, a: { color: 'red' } } }, options) // nav{margin:0}nav a{color:red}
 */
export function styleSheet(sheet: unknown, options: CssOptions): string {
  return new SheetWriter(options).write(sheet)
}

class SheetWriter {
  readonly #options: CssOptions
  /** The statements, such as @import, that are moved to the top of the sheet. */
  #prologue = ''
  #hasRules = false

  constructor(options: CssOptions) {
    this.#options = options
  }

  write(sheet: unknown): string {
    const rules = this.#body(sheet, { isInAtRule: false, depth: 0 })
    return this.#prologue + rules
  }

  /** Writes the content of a selector, of a grouping rule, or of the sheet itself. */
  #body(value: unknown, outer: Nesting): string {
    const nesting = deeper(outer)
    const source = unwrap(value)
    if (isSkipped(source)) return ''
    if (Array.isArray(source)) return source.map((item) => this.#body(item, nesting)).join('')
    if (nesting.selector === undefined && !isOuterBlock(source)) return String(source)
    if (nesting.selector !== undefined && !isBlock(source))
      return block(nesting.selector, String(source))
    const declarations: string[] = []
    let rules = ''
    for (const [key, item] of Object.entries(source as object)) {
      if (key.trimStart().startsWith('@')) rules += this.#atRule(key.trim(), item, nesting)
      else if (nesting.selector === undefined || holdsRules(key, item))
        rules += this.#rule(key, item, nesting)
      else declarations.push(declaration(key, item, this.#options))
    }
    return block(nesting.selector ?? '', joinDeclarations(declarations)) + rules
  }

  /** Writes a rule whose selector is `key`, joined to the selector around it. */
  #rule(key: string, value: unknown, nesting: Nesting): string {
    if (isSkipped(value)) return ''
    // A string may hold a rule's declarations. One with no colon is the value of a property.
    const isPropertyValue =
      !isBlock(value) && !Array.isArray(value) && !/:|^\s*$/.test(String(value))
    if (isPropertyValue) {
      throw new MarkupError(
        `The CSS declaration ${quote(`${key}: ${String(value)}`)} has no selector around it.`,
      )
    }
    this.#hasRules = true
    checkPrelude(key)
    const selector = nesting.selector === undefined ? key : nestSelectors(nesting.selector, key)
    return this.#body(value, { ...nesting, selector })
  }

  /** Writes an at-rule. An array repeats it for each item, as several @font-face rules need. */
  #atRule(key: string, value: unknown, nesting: Nesting): string {
    if (Array.isArray(value))
      return value.map((item) => this.#atRule(key, item, deeper(nesting))).join('')
    if (value !== true && isSkipped(value)) return ''
    checkPrelude(key)
    if (isStatement(key, value)) return this.#statement(key, value, nesting)
    this.#hasRules = true
    const inside = { ...nesting, isInAtRule: true }
    if (GROUP.test(key)) {
      const rules = this.#body(value, inside)
      // Even an empty layer takes its place in the order of layers.
      return LAYER.test(key) ? `${key}{${rules}}` : block(key, rules)
    }
    if (!KEYFRAMES.test(key) && !SCOPE.test(key))
      return block(key, this.#descriptors(value, inside))
    const rule = `${key}{${this.#body(value, { ...inside, selector: undefined })}}`
    // @scope inside a selector cannot be flattened. It stays nested, which is safe because browsers
    // that support @scope also support nesting.
    return SCOPE.test(key) && nesting.selector !== undefined ? block(nesting.selector, rule) : rule
  }

  /** The inside of @font-face, @page, @property and the like, which no selector applies to. */
  #descriptors(value: unknown, outer: Nesting): string {
    const source = unwrap(value)
    if (!isBlock(source)) return String(source)
    const declarations: string[] = []
    let blocks = ''
    for (const [key, item] of Object.entries(source)) {
      if (isBlock(item)) blocks += block(checkPrelude(key), this.#descriptors(item, deeper(outer)))
      else declarations.push(declaration(key, item, this.#options))
    }
    return joinDeclarations([...declarations, blocks])
  }

  /** Writes an at-rule that ends in a semicolon, or moves it to the prologue and returns ''. */
  #statement(key: string, value: unknown, nesting: Nesting): string {
    let rest = value === true || isBlock(value) ? '' : String(value).trim().replace(/;$/, '')
    const needsQuotes = /^@(import|charset)$/i.test(key) && !/^(["']|url\()/i.test(rest)
    if (needsQuotes) rest = cssString(rest)
    const text = `${checkPrelude(rest === '' ? key : `${key} ${rest}`)};`
    const staysHere = !STATEMENT.test(key) && (this.#hasRules || nesting.isInAtRule)
    if (staysHere) return text
    if (nesting.isInAtRule) {
      throw new MarkupError(
        `${quote(text)} cannot be inside another at-rule. ` +
          `An @import takes conditions after its URL.`,
      )
    }
    this.#prologue = /^@charset/i.test(key) ? text + this.#prologue : this.#prologue + text
    return ''
  }
}

function deeper(nesting: Nesting): Nesting {
  if (nesting.depth > MAX_STYLE_DEPTH) throw styleTooDeep()
  return { ...nesting, depth: nesting.depth + 1 }
}

function block(prelude: string, content: string): string {
  return content === '' ? '' : `${prelude}{${content}}`
}

function cssString(text: string): string {
  const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `
  return `"${text.replace(/["\\\n\r\f]/g, hexEscape)}"`
}

/**
 * Whether an entry is a nested rule, such as `p: ['color:red']`, rather than a property with
 * fallbacks, such as `display: ['block', 'grid']`.
 */
function holdsRules(key: string, value: unknown): boolean {
  if (!Array.isArray(value)) return isBlock(value)
  return value.some(
    (item) =>
      Array.isArray(item) ||
      isBlock(item) ||
      (!key.startsWith('--') && DECLARATIONS.test(String(item))),
  )
}

/**
 * Whether an at-rule ends in a semicolon rather than in a block. Its text may be all in the key, as
 * in `'@layer a, b': true`, or partly in the value, as in `'@import': 'a.css'`.
 */
function isStatement(key: string, value: unknown): boolean {
  const isEmpty = value === '' || (isBlock(value) && Object.keys(value).length === 0)
  if (isEmpty) return (STATEMENT.test(key) || LAYER.test(key)) && !/^@\w+$/.test(key)
  if (value === true) return true
  return !isBlock(value) && (STATEMENT.test(key) || key.toLowerCase() === '@layer')
}

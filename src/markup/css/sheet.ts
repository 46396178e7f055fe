// Flattens a nested style sheet, so that it works in every browser and in SVG viewers.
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

/** At-rules that wrap other rules, and through which the selector around them carries on. */
const GROUP = /^@(media|supports|container|layer|starting-style|(-moz-)?document)(?![-\w])/i
const KEYFRAMES = /^@(-\w+-)?keyframes(?![-\w])/i
const SCOPE = /^@scope(?![-\w])/i
/** At-rules that end in a semicolon. All but @layer count only before every other rule. */
const STATEMENT = /^@(charset|import|namespace)(?![-\w])/i
const LAYER = /^@layer(?![-\w])/i
const DECLARATIONS = /^\s*[-\w]+\s*:/

interface Place {
  /** The selector list that the rules here are nested in. */
  selector?: string
  /** Whether there is an at-rule around. */
  wrapped: boolean
  depth: number
}

export function styleSheet(sheet: unknown, options: CssOptions): string {
  return new SheetWriter(options).write(sheet)
}

class SheetWriter {
  private readonly options: CssOptions
  private prologue = ''
  private hasRules = false

  constructor(options: CssOptions) {
    this.options = options
  }

  write(sheet: unknown): string {
    const rules = this.body(sheet, { wrapped: false, depth: 0 })
    return this.prologue + rules
  }

  /** What stands between the braces of a selector or a grouping rule, or in the sheet itself. */
  private body(value: unknown, outer: Place): string {
    const place = deeper(outer)
    const source = unwrap(value)
    if (isSkipped(source)) return ''
    if (Array.isArray(source)) return source.map((item) => this.body(item, place)).join('')
    if (place.selector === undefined && !isOuterBlock(source)) return String(source)
    if (place.selector !== undefined && !isBlock(source))
      return block(place.selector, String(source))
    const declarations: string[] = []
    let rules = ''
    for (const [key, item] of Object.entries(source as object)) {
      if (key.trimStart().startsWith('@')) rules += this.atRule(key.trim(), item, place)
      else if (place.selector === undefined || holdsRules(key, item))
        rules += this.rule(key, item, place)
      else declarations.push(declaration(key, item, this.options))
    }
    return block(place.selector ?? '', joinDeclarations(declarations)) + rules
  }

  private rule(key: string, value: unknown, place: Place): string {
    if (isSkipped(value)) return ''
    if (!isBlock(value) && !Array.isArray(value) && !/:|^\s*$/.test(String(value))) {
      throw new MarkupError(
        `The CSS declaration ${quote(`${key}: ${String(value)}`)} has no selector around it.`,
      )
    }
    this.hasRules = true
    checkPrelude(key)
    return this.body(value, {
      ...place,
      selector: place.selector === undefined ? key : nestSelectors(place.selector, key),
    })
  }

  private atRule(key: string, value: unknown, place: Place): string {
    if (Array.isArray(value))
      return value.map((item) => this.atRule(key, item, deeper(place))).join('')
    if (value !== true && isSkipped(value)) return ''
    checkPrelude(key)
    if (isStatement(key, value)) return this.statement(key, value, place)
    this.hasRules = true
    const inside = { ...place, wrapped: true }
    if (GROUP.test(key)) {
      const rules = this.body(value, inside)
      // Even an empty layer takes its place in the order of layers.
      return LAYER.test(key) ? `${key}{${rules}}` : block(key, rules)
    }
    if (!KEYFRAMES.test(key) && !SCOPE.test(key)) return block(key, this.descriptors(value, inside))
    const rule = `${key}{${this.body(value, { ...inside, selector: undefined })}}`
    // No flat selector says what a scope inside a selector does, but browsers that know @scope can nest.
    return SCOPE.test(key) && place.selector !== undefined ? block(place.selector, rule) : rule
  }

  /** The inside of @font-face, @page, @property and the like, which no selector applies to. */
  private descriptors(value: unknown, outer: Place): string {
    const source = unwrap(value)
    if (!isBlock(source)) return String(source)
    const declarations: string[] = []
    let blocks = ''
    for (const [key, item] of Object.entries(source)) {
      if (isBlock(item)) blocks += block(checkPrelude(key), this.descriptors(item, deeper(outer)))
      else declarations.push(declaration(key, item, this.options))
    }
    return joinDeclarations([...declarations, blocks])
  }

  private statement(key: string, value: unknown, place: Place): string {
    let rest = value === true || isBlock(value) ? '' : String(value).trim().replace(/;$/, '')
    if (/^@(import|charset)$/i.test(key) && !/^(["']|url\()/i.test(rest)) rest = cssString(rest)
    const text = `${checkPrelude(rest === '' ? key : `${key} ${rest}`)};`
    if (!STATEMENT.test(key) && (this.hasRules || place.wrapped)) return text
    if (place.wrapped) {
      throw new MarkupError(
        `${quote(text)} cannot be inside another at-rule. An @import takes conditions after its URL.`,
      )
    }
    this.prologue = /^@charset/i.test(key) ? text + this.prologue : this.prologue + text
    return ''
  }
}

function deeper(place: Place): Place {
  if (place.depth > MAX_STYLE_DEPTH) throw styleTooDeep()
  return { ...place, depth: place.depth + 1 }
}

function block(prelude: string, content: string): string {
  return content === '' ? '' : `${prelude}{${content}}`
}

function cssString(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`
}

/** Tells `p: ['color:red']`, which is a nested rule, from `display: ['block', 'grid']`, which is a value with a fallback. */
function holdsRules(key: string, value: unknown): boolean {
  if (!Array.isArray(value)) return isBlock(value)
  return value.some(
    (item) =>
      Array.isArray(item) ||
      isBlock(item) ||
      (!key.startsWith('--') && DECLARATIONS.test(String(item))),
  )
}

function isStatement(key: string, value: unknown): boolean {
  const isEmpty = value === '' || (isBlock(value) && Object.keys(value).length === 0)
  if (isEmpty) return (STATEMENT.test(key) || LAYER.test(key)) && !/^@\w+$/.test(key)
  return (
    value === true || (!isBlock(value) && (STATEMENT.test(key) || key.toLowerCase() === '@layer'))
  )
}

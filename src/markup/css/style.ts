// The public face of CSS as objects: the classes Style and StyleSheet, and the objects' types.
import type { PropertiesHyphenFallback } from 'csstype'
import { warn } from '../hooks.ts'
import { KIND, type Raw } from '../node.ts'
import { inlineStyle, unwrap } from './declarations.ts'
import { styleSheet } from './sheet.ts'

type Skipped = null | undefined | false | ((...args: never[]) => unknown)
type Value = string | number | Raw | Skipped
type KnownProperties = PropertiesHyphenFallback<(string & {}) | 0, string & {}>

/**
 * Declarations, with names as CSS spells them. Any hyphenated name is allowed, so that a property
 * that is newer than these types can be used.
 */
export type StyleObject = {
  [Name in keyof KnownProperties]?: KnownProperties[Name] | (string & {}) | Raw | Skipped
} & { [name: `${string}-${string}`]: Value | readonly Value[] }

type Rule = Value | true | Style | StyleSheet | SheetObject | readonly Rule[]

/** Selectors and at-rules, and inside them declarations and more rules. */
export type SheetObject = { [Name in keyof KnownProperties]?: KnownProperties[Name] | Rule } & {
  [key: string]: Rule
}

const options = { warn, checkSpelling: true }

/**
 * Declarations, for a `style` attribute or a rule of a style sheet.
 *
 * @example
 * <p style={new Style({ color: 'red', 'font-size': '2em' })} />
 */
export class Style {
  readonly [KIND] = 'style'
  readonly source: unknown

  constructor(declarations: SheetObject | Style | string) {
    this.source = unwrap(declarations)
  }

  toString(): string {
    return inlineStyle(this.source, options)
  }
}

/**
 * Rules, for a <style> element or a CSS file.
 *
 * @example
 * String(new StyleSheet({ a: { '&:hover': { color: 'red' } } })) // 'a:hover{color:red}'
 */
export class StyleSheet {
  readonly [KIND] = 'sheet'
  readonly source: unknown

  constructor(rules: SheetObject | StyleSheet | string) {
    this.source = unwrap(rules)
  }

  toString(): string {
    return styleSheet(this.source, options)
  }
}

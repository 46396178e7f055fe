// The options of Markdown: those that a user sets, and those that the parser is called with.
import { BOOLEAN, checkShape } from '../../support/index.ts'
import type { HeadingIdRule } from './syntax/heading-ids.ts'

/** `site.markdown` in make.ts. */
export interface Switches {
  /** GitHub's alerts, such as `> [!NOTE]`. On by default. */
  alerts?: boolean
  /** TeX between dollar signs, as MathML. On by default. */
  math?: boolean
  /** Codes such as `:tada:`. On by default. */
  emoji?: boolean
  /** Diagrams in `mermaid` fences. On by default. */
  mermaid?: boolean
  /** Admonitions, tabs, attributes and more, as other site generators spell them. */
  extras?: boolean
  /** Makes `.mdx` files documents. */
  mdx?: boolean
}

const DEFAULTS: Required<Switches> = {
  alerts: true,
  math: true,
  emoji: true,
  mermaid: true,
  extras: false,
  mdx: false,
}

const NAMES = Object.keys(DEFAULTS) as (keyof Switches)[]

export function checkSwitches(switches: Switches): void {
  checkShape('site.markdown', switches, Object.fromEntries(NAMES.map((name) => [name, BOOLEAN])))
}

export function withDefaults(switches: Switches = {}): Switches {
  return Object.fromEntries(NAMES.map((name) => [name, switches[name] ?? DEFAULTS[name]]))
}

/** All that decides how a text is rendered. It is plain data, so that it can go to a thread. */
export interface MarkdownSettings extends Switches {
  highlight?: boolean
  /** GitHub's by default. */
  headingIds?: HeadingIdRule
}

/** Where a text comes from, for errors. */
export interface TextPlace {
  file?: string
  /** The line of the file, from 1, on which the text starts. */
  bodyLine?: number
}

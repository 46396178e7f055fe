import { withDefaults } from '../../src/plugins/markdown/options.ts'
import { render } from '../../src/plugins/markdown/renderer.ts'

export const parse = (body, options = {}) => render(body, { ...withDefaults(), ...options })

/** The HTML with no line breaks between tags, and without the prefix of our class names. */
export const html = (body, options) =>
  parse(body, options)
    .html.replace(/(?<=>)\n(?=<|$)/g, '')
    .replaceAll('markdown-', '')

export const inline = (body, options) => html(body, options).replace(/^<p>|<\/p>$/g, '')

/** Each warning as `line: message`. */
export const warnings = (body, options) =>
  (parse(body, options).warnings ?? []).map(({ line, message }) => `${line + 1}: ${message}`)

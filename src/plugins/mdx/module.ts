// Writes an MDX document as a JSX module. Each piece of JavaScript is put on the line that it has in
// the document, so an error's line needs no source map.
import { decodeHTML } from 'entities/decode'
import { countLineBreaks } from '../markdown/tokens.ts'
import type { Piece } from './syntax.ts'

const HEADER = "import { raw as _raw } from 'tsx-pages'; "

/** `html` has a mark in place of each piece. */
export function writeModule(html: string, pieces: Piece[]): string {
  const writer = new ModuleWriter()
  html.split(/\0(\d+)\0/).forEach((part, index) => {
    if (index % 2 === 0) writer.addHtml(part)
    else writer.addPiece(pieces[Number(part)]!)
  })
  return writer.finish()
}

/** Statements cannot be inside JSX, so the content between two of them is a function of its own. */
class ModuleWriter {
  #code = `${HEADER}const _part0 = (props) => <>`
  #line = 1
  #parts = 1
  #depth = 0
  #hasLayout = false
  /** The statements that stand between a component's tags. They go at the end. */
  #postponed = ''

  addHtml(html: string): void {
    if (/^\n*$/.test(html) && (html === '' || this.#depth > 0)) return
    // A component whose children are only text gets them as a string.
    this.#code += html.includes('<') ? `{_raw(${literal(html)})}` : `{${literal(decodeHTML(html))}}`
  }

  addPiece(piece: Piece): void {
    const { kind, code, line } = piece
    if (kind === 'comment') return
    if (kind === 'statements') return this.#addStatements(piece)
    this.#depth += kind === 'open' ? 1 : kind === 'close' ? -1 : 0
    // HTML's `<br>` needs a slash in JSX.
    this.#writeAt(line, kind === 'empty' ? code.replace(/\/?\s*>$/, '/>') : code)
  }

  finish(): string {
    const calls = Array.from({ length: this.#parts }, (_, part) => `{_part${part}(props)}`).join('')
    const content = this.#hasLayout ? `<_Layout {...props}>${calls}</_Layout>` : `<>${calls}</>`
    return `${this.#code}</>;\n${this.#postponed}\nexport default function Content(props) { return ${content} }\n`
  }

  /** As in any MDX, a default export is a component to wrap the content in. */
  #addStatements({ code, line, program }: Piece): void {
    const layout = program?.body.find(({ type }) => type === 'ExportDefaultDeclaration')
    this.#hasLayout ||= layout !== undefined
    const start = layout?.start ?? code.length
    const statements =
      code.slice(0, start) + code.slice(start).replace(/^export\s+default\b/, 'const _Layout =')
    if (this.#depth > 0) {
      this.#postponed += `${statements}\n`
      return
    }
    this.#code += '</>;'
    // The last line may end in a comment.
    this.#writeAt(line, `${statements}\n;const _part${this.#parts++} = (props) => <>`)
  }

  #writeAt(line: number, code: string): void {
    const padded = '\n'.repeat(Math.max(0, line - this.#line)) + code
    this.#code += padded
    this.#line += countLineBreaks(padded)
  }
}

/** JavaScript counts these two as line breaks. */
function literal(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')
}

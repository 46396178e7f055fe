// mdBook's own syntax: `{{#include}}` and its kin, and the lines that a code block hides.
import { posix } from 'node:path'
import { asText, type Table } from '../config-file.ts'
import type { TextContext } from '../generator.ts'
import { linesOf } from './code.ts'

/** A backslash before it makes it text. */
export const DIRECTIVE = /(\\)?\{\{\s*#(include|rustdoc_include|playground|title)\s+([^}\n]+)\}\}/g
const ANCHOR = /\bANCHOR(_END)?:\s*([\w-]+)/

/** `above` lists the files and the directives that `text` is inside. */
export function expandIncludes(
  text: string,
  context: TextContext,
  above: { path: string; directive: string }[] = [],
): string {
  return text.replace(DIRECTIVE, (written, escape, kind: string, rest: string) => {
    if (escape) return written.slice(1)
    if (kind === 'title') return ''
    const [name = '', ...selection] = rest.trim().split(/\s+/)[0]!.split(':')
    const directive = above[0]?.directive ?? written
    const path = posix.join(posix.dirname(above.at(-1)?.path ?? context.file), name)
    if (above.some((outer) => outer.path === path)) {
      context.warn(`${path} includes itself, and is left out there.`, directive)
      return ''
    }
    const file = context.include([path], directive)
    if (!file) return ''
    // With `rustdoc_include`, mdBook keeps the other lines as hidden ones, which we do not show.
    const lines = select(file.text.replace(/\n$/, '').split('\n'), selection)
    if (!lines)
      context.warn(`${path} has no anchor "${selection[0]}", so it is left out.`, directive)
    const included = expandIncludes(lines?.join('\n') ?? '', context, [
      ...above,
      { path, directive },
    ])
    return kind === 'playground' ? `\`\`\`rust\n${included}\n\`\`\`` : included
  })
}

/** `2` is one line, `2:` and `:10` and `2:10` are ranges, and a word is an anchor. */
function select(lines: string[], [first, last]: string[]): string[] | undefined {
  if (first === undefined) return lines
  if (/^\d*$/.test(first)) {
    const end = last === undefined ? Number(first) : Number(last)
    return lines.slice(Math.max(0, Number(first) - 1), end || undefined)
  }
  const find = (isEnd: boolean, from: number): number =>
    lines.findIndex((line, at) => {
      const anchor = at >= from ? ANCHOR.exec(line) : null
      return anchor?.[2] === first && Boolean(anchor[1]) === isEnd
    })
  const start = find(false, 0)
  if (start === -1) return undefined
  const end = find(true, start)
  return lines.slice(start + 1, end === -1 ? undefined : end).filter((line) => !ANCHOR.test(line))
}

/** In Rust, `# ` hides a line and `##` is a `#`. `prefixes` has the marks of other languages. */
export function hideLines(text: string, prefixes: Table): string {
  const shown = linesOf(text).flatMap(({ text: line, info }) => {
    if (info === undefined) return line
    const language = /^[\w+-]*/.exec(info)![0]
    const prefix = /\bhidelines=([^\s,]+)/.exec(info)?.[1] ?? asText(prefixes[language])
    if (prefix !== undefined) return line.trimStart().startsWith(prefix) ? [] : line
    if (language !== 'rust') return line
    return /^[\s>]*#(?: |$)/.test(line) ? [] : line.replace(/^([\s>]*)##/, '$1#')
  })
  return shown.join('\n')
}

// The snippets of PyMdown Extensions, which MkDocs projects use to include files: `--8<-- "a.md"`.
import { posix } from 'node:path'
import type { TextContext } from '../generator.ts'

/** Captures the indentation, the semicolons that escape it, and the file if it is on this line. */
const DIRECTIVE = /^([ \t>]*)(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?[ \t]*$/
const SECTION_MARK = /(?<!;)-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/i
/** A path, and after it a section's name or ranges of lines. */
const REFERENCE = /^(.+?)(?::([a-z][\w-]*)|:([\d:,-]*))?$/i

/** `bases` are the folders to look in. `above` lists the snippets that `text` is inside. */
export function expandSnippets(
  text: string,
  bases: string[],
  context: TextContext,
  above: string[] = [],
): string {
  if (!text.includes('8<-')) return text

  function snippet(reference: string, indent: string): string[] {
    // A semicolon turns a file off.
    if (reference === '' || reference[0] === ';') return []
    const directive = above[0] ?? reference
    if (above.includes(reference)) {
      context.warn(`the snippet ${reference} includes itself, and is left out there.`, directive)
      return []
    }
    const [, path, section, ranges] = REFERENCE.exec(reference)!
    const file = context.include(
      bases.map((base) => posix.join(base, path!)),
      directive,
    )
    if (!file) return []
    const all = file.text.replace(/\n$/, '').split('\n')
    const lines = section ? sectionOf(all, section) : ranges ? rangesOf(all, ranges) : all
    if (!lines)
      context.warn(`${file.path} has no section "${section}", so it is left out.`, directive)
    const expanded = expandSnippets(lines?.join('\n') ?? '', bases, context, [...above, reference])
    return expanded.split('\n').map((line) => indent + line)
  }

  let isInList = false
  const lines = text.split('\n').flatMap((line) => {
    const [directive, indent = '', escape, ...quoted] = DIRECTIVE.exec(line) ?? []
    const reference = quoted.find(Boolean)
    if (escape) return line.replace(';', '')
    if (reference) return snippet(reference.trim(), indent)
    if (directive !== undefined) isInList = !isInList
    if (directive !== undefined || SECTION_MARK.test(line)) return []
    return isInList ? snippet(line.trim(), /^\s*/.exec(line)![0]) : line
  })
  return lines.join('\n')
}

function sectionOf(lines: string[], name: string): string[] | undefined {
  const find = (kind: string): number =>
    lines.findIndex((line) => {
      const mark = SECTION_MARK.exec(line)
      return mark?.[1]!.toLowerCase() === kind && mark[2] === name
    })
  const [start, end] = [find('start'), find('end')]
  return start === -1 ? undefined : lines.slice(start + 1, end === -1 ? undefined : end)
}

/** `4` is from line 4 on, `:3` is up to line 3, and `1:3,5:6` is two ranges. */
function rangesOf(lines: string[], ranges: string): string[] {
  return ranges.split(',').flatMap((range) => {
    const [first = 0, last = 0] = range.split(':').map(Number)
    return lines.slice(
      first > 0 ? first - 1 : first,
      last < 0 ? lines.length + last + 1 : last || undefined,
    )
  })
}

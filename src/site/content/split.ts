// Finds a file's front matter without parsing it.
import { lineAt, UserError } from '../../support/index.ts'

export interface SplitSource {
  /** Unset when the file has no front matter. JSON is read as YAML, which includes it. */
  format?: 'yaml' | 'toml'
  /** The text between the fences. */
  matter: string
  /** The lines of the file, from 1, on which `matter` and `body` start. */
  matterLine: number
  bodyLine: number
  body: string
}

const OPENING = /^(\s*)(-{3,}|\+{3,})(?:[^\S\n]*([a-z]+))?[^\S\n]*(#.*)?\n/i
const STARTS_WITH_KEY =
  /^(?:[^\S\n]*(?:#.*)?\n){0,50}[^\S\n]*["']?[\p{L}\p{N}_.-]+["']?[^\S\n]*[:=](?!\/\/)/u
const KEYS_THEN_FENCE = /^[\w-]+ *[:=].*\n(?:.+\n)*?\n*(?:---|\+\+\+) *(?:\n|$)/
const JSON_OPENING = /^\s*(?=\{\s*"[^"\n]+"\s*:)/

// A fence may have a stray space before it. One indented further may be a line of a long value, so it is the last resort.
const CLOSINGS = {
  '-': [/^(?:[^\S\n]?-{3,}|\.{3})[^\S\n]*$|^--- +#.*$/gm, /^[^\S\n]*-{3,}[^\S\n]*$/gm],
  '+': [/^[^\S\n]*\+{3,}[^\S\n]*$|^\+\+\+ +#.*$/gm],
}

/** `text` is as `decodeText` gives it. */
export function splitSource(text: string, file: string): SplitSource {
  const split = splitFenced(text, file) ?? splitJson(text, file) ?? splitAfterComments(text, file)
  return split ?? { matter: '', matterLine: 1, bodyLine: 1, body: text }
}

/** Where fenced front matter opens in a file that is not Markdown, and so may have other uses for `---`. */
export function fenceLine(text: string): number | undefined {
  try {
    const split = splitFenced(withoutComments(text), '')
    return split && (split.matter.trim() === '' || STARTS_WITH_KEY.test(split.matter))
      ? split.matterLine - 1
      : undefined
  } catch {
    return undefined
  }
}

/** Linters and licence tools put their comments on a file's first line. */
function splitAfterComments(text: string, file: string): SplitSource | undefined {
  const rest = withoutComments(text)
  return rest === text ? undefined : (splitFenced(rest, file, true) ?? splitJson(rest, file))
}

/** Blanks the HTML comments that a text starts with. No line moves. */
function withoutComments(text: string): string {
  const comment = /\s*<!--[^]*?-->/y
  let end = 0
  while (comment.test(text)) end = comment.lastIndex
  return end === 0 ? text : '\n'.repeat(lineAt(text, end) - 1) + text.slice(end)
}

function splitFenced(text: string, file: string, isAfterComment = false): SplitSource | undefined {
  const [opening, before = '', fence = '', label = '', comment] = OPENING.exec(text) ?? []
  if (opening === undefined) return undefined
  const start = opening.length
  const line = before === '' ? 1 : lineAt(text, before.length)
  const language = label.toLowerCase()
  if (/^(js|javascript|node|coffee)$/.test(language)) {
    throw new UserError(`front matter in ${label} is not supported.`, {
      file,
      line,
      hint: 'Use YAML or TOML.',
    })
  }
  const labelled = /^(ya?ml|toml|json)$/.test(language)
  const hasKey = (): boolean => STARTS_WITH_KEY.test(text.slice(start))
  const isUnusual = fence.length > 3 || isAfterComment || comment !== undefined
  if (!labelled && (language !== '' || (isUnusual && !hasKey()))) return undefined

  const closing = findClosing(text, start, fence[0] as '-' | '+', /[^\n]{2}$/.test(before))
  if (!closing) {
    // With no key after it, the fence is a horizontal rule.
    if (!labelled && !hasKey()) return undefined
    const hint = `End it with a line that holds only ${fence.slice(0, 3)}.`
    throw new UserError('the front matter that starts here never ends.', { file, line, hint })
  }
  const body = text.slice(closing.index + closing[0].length + 1)
  if (closing.index === start && KEYS_THEN_FENCE.test(body.slice(0, 10_000))) {
    const hint =
      'Remove this line. If the front matter is meant to be empty, put a blank line after it.'
    throw new UserError('this second fence ends the front matter before its keys.', {
      file,
      line: line + 1,
      hint,
    })
  }
  const matter = plainSpaces(text.slice(start, closing.index))
  return {
    format: fence[0] === '+' || language === 'toml' ? 'toml' : 'yaml',
    matter,
    matterLine: line + 1,
    bodyLine: line + 1 + lineAt(matter, matter.length),
    body,
  }
}

/** Text that is copied from a web page has no-break spaces, which neither language takes for the space after a key. */
function plainSpaces(matter: string): string {
  if (!matter.includes('\u00a0')) return matter
  return matter.replace(/^[\w-]+[ \u00a0]*[:=][ \u00a0]*/gm, (key) => key.replaceAll('\u00a0', ' '))
}

function findClosing(
  text: string,
  start: number,
  mark: '-' | '+',
  indented: boolean,
): RegExpExecArray | undefined {
  for (const pattern of indented ? CLOSINGS[mark].slice(-1) : CLOSINGS[mark]) {
    pattern.lastIndex = start
    const match = pattern.exec(text)
    if (match) return match
  }
  return undefined
}

/** Hugo's third form: a JSON object with no fences. */
function splitJson(text: string, file: string): SplitSource | undefined {
  const start = JSON_OPENING.exec(text)?.[0].length
  if (start === undefined) return undefined
  const matterLine = lineAt(text, start)
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}]/g)) {
    if (token === '{') depth++
    if (token !== '}' || --depth > 0) continue
    const rest = /^[^\S\n]*(?:\n|$)/.exec(text.slice(index + 1))
    // A paragraph that only starts with an object.
    if (!rest) return undefined
    const body = text.slice(index + 1 + rest[0].length)
    return {
      format: 'yaml',
      matter: text.slice(start, index + 1),
      matterLine,
      bodyLine: lineAt(text, index) + 1,
      body,
    }
  }
  const hint = 'End it with a closing brace.'
  throw new UserError('the front matter that starts here never ends.', {
    file,
    line: matterLine,
    hint,
  })
}

/** The line of the file on which a top-level key is set, in any letter case. */
export function keyLine(split: SplitSource, key: string): number | undefined {
  const name = key.replace(
    /[^\w-]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  const matches = [
    ...split.matter.matchAll(new RegExp(`^([ \\t{]*)["']?${name}["']?[ \\t]*[:=]`, 'gim')),
  ]
  // A nested key of the same name is indented further.
  const [outermost] = matches.sort((a, b) => a[1]!.length - b[1]!.length)
  return outermost && split.matterLine + lineAt(split.matter, outermost.index) - 1
}

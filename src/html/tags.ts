// Finds the start tags in markup as a browser's tokenizer does, and builds no tree. Every page of a build comes through
// here, which a full parser is too slow for. A property test holds it to parse5.

export interface Attribute {
  name: string
  /** As written, with its character references. */
  value: string
  /** Where the value lies, its quotes included. */
  start: number
  end: number
}

export interface TagVisitor {
  /** From `tagFinder`, to be spared more tags. */
  finder?: RegExp
  /** A start tag that has attributes. An XML style sheet instruction is the element `?xml-stylesheet`. */
  tag(name: string, attributes: Attribute[]): void
  /** The content of a style element. `escaped` if character references count in it. */
  style(start: number, end: number, escaped: boolean): void
}

const TAG_NAME = /[^\t\n\f\r />]*/y
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:>|$|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)/y
const PLAIN_NAME = / [a-z-]+="/y
const COMMENT_END = /--!?>/g
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi

/** Elements whose content is text in HTML, each with the pattern of its end. Markup in noscript is meant to be used. */
const TEXT_ENDS = new Map(
  ['script', 'style', 'title', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [
    name,
    new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'),
  ]),
)

/** Elements inside which the rules change between HTML's and those of SVG and MathML. */
const FOREIGN_ROOTS = new Set(['svg', 'math'])
const HTML_ISLANDS = new Set(['foreignobject', 'desc', 'title', 'mtext'])

const SPECIAL = [...TEXT_ENDS.keys(), ...FOREIGN_ROOTS, ...HTML_ISLANDS, 'plaintext'].join('|')
/** Highlighted code has thousands of these. They hold no URL and no id. */
const PLAIN_SPAN = /span class="[\w -]*"(?: style="color:var\(--[\w-]+,light-dark\([#\w,]+\)\)")?>/
  .source
/**
 * Finds the next tag that can matter. It passes over those with no attributes, which most are, and
 * those that have only attributes which `ignored` matches. It must match no `<`, as the search goes
 * on inside a tag that it passes over.
 */
export function tagFinder(ignored?: RegExp): RegExp {
  const attributes = ignored ? `(?: (?:${ignored.source}))*` : ''
  const name = `(?!(?:${SPECIAL})[ >])[a-z][a-z0-9]*`
  return new RegExp(`<(?!${PLAIN_SPAN}|/?${name}${attributes}>)`, 'g')
}

const ANY_TAG = tagFinder()

/** Browsers nest elements no deeper. */
const MAX_DEPTH = 512

export function visitTags(text: string, isXml: boolean, visitor: TagVisitor): void {
  const { finder = ANY_TAG } = visitor
  const switches: string[] = []
  let isForeign = isXml
  let at = 0
  for (finder.lastIndex = at; finder.test(text); finder.lastIndex = at) {
    at = finder.lastIndex - 1
    const isEnd = text[at + 1] === '/'
    const nameStart = at + (isEnd ? 2 : 1)
    if (!startsName(text.charCodeAt(nameStart), isXml)) {
      if (text.startsWith('<?xml-stylesheet', at)) {
        const attributes: Attribute[] = []
        readAttributes(text, at + '<?xml-stylesheet'.length, attributes, true)
        visitor.tag('?xml-stylesheet', attributes)
      }
      at = endOfNonTag(text, at, isForeign)
      continue
    }
    TAG_NAME.lastIndex = nameStart
    TAG_NAME.test(text)
    const nameEnd = TAG_NAME.lastIndex
    at = nameEnd + 1
    const name = isXml
      ? text.slice(nameStart, nameEnd)
      : text.slice(nameStart, nameEnd).toLowerCase()
    let closesItself = false
    if (text[nameEnd] !== '>') {
      const attributes: Attribute[] = []
      at = readAttributes(text, nameEnd, attributes, isXml)
      if (at === -1) return
      closesItself = text[at - 2] === '/' && attributes.at(-1)?.end !== at - 1
      if (!isEnd && attributes.length > 0) visitor.tag(name, withoutRepeats(attributes))
    }

    if (isEnd) {
      if (switches.includes(name)) switches.length = switches.lastIndexOf(name)
    } else if (closesItself && (isForeign || FOREIGN_ROOTS.has(name))) {
      continue
    } else if (name === 'style' || name === 'script' || (!isForeign && TEXT_ENDS.has(name))) {
      const end =
        name === 'script' && !isForeign
          ? endOfScript(text, at)
          : find(TEXT_ENDS.get(name)!, text, at)
      if (name === 'style')
        visitor.style(at, end, isForeign && !text.slice(at, end).includes('<![CDATA['))
      at = end
    } else if (name === 'plaintext' && !isForeign) {
      return
    } else if (!isXml && (FOREIGN_ROOTS.has(name) || (isForeign && HTML_ISLANDS.has(name)))) {
      if (switches.length < MAX_DEPTH) switches.push(name)
    }
    isForeign = isXml || FOREIGN_ROOTS.has(switches.at(-1) ?? '')
  }
}

function startsName(code: number, isXml: boolean): boolean {
  const lower = code | 0x20
  return (lower >= 0x61 && lower <= 0x7a) || (isXml && (code === 0x5f || code > 0x7f))
}

/** Gives the offset after the tag, or -1 if the text ends inside it. */
function readAttributes(text: string, start: number, into: Attribute[], keepCase: boolean): number {
  // Most are written as our own stringifier writes them, which needs no match objects.
  for (PLAIN_NAME.lastIndex = start; PLAIN_NAME.test(text); PLAIN_NAME.lastIndex = start) {
    const inside = PLAIN_NAME.lastIndex
    const end = text.indexOf('"', inside) + 1
    if (end === 0) return -1
    into.push({
      name: text.slice(start + 1, inside - 2),
      value: text.slice(inside, end - 1),
      start: inside - 1,
      end,
    })
    start = end
  }
  if (text[start] === '>') return start + 1
  ATTRIBUTE.lastIndex = start
  for (;;) {
    const match = ATTRIBUTE.exec(text)!
    const name = match[1]
    const end = ATTRIBUTE.lastIndex
    if (name === undefined) return match[0].endsWith('>') ? end : -1
    const written = match[2] ?? ''
    const value = written[0] === '"' || written[0] === "'" ? written.slice(1, -1) : written
    into.push({
      name: keepCase ? name : name.toLowerCase(),
      value,
      start: end - written.length,
      end,
    })
  }
}

/** Of attributes with one name, the first counts. */
function withoutRepeats(attributes: Attribute[]): Attribute[] {
  if (attributes.length === 1) return attributes
  if (attributes.length === 2 && attributes[0]!.name !== attributes[1]!.name) return attributes
  const names = new Set<string>()
  return attributes.filter(({ name }) => !names.has(name) && names.add(name))
}

/** Passes over a comment, a CDATA section, a declaration, or a `<` that is only text. */
function endOfNonTag(text: string, at: number, allowsCdata: boolean): number {
  const after = (mark: string): number => {
    const found = text.indexOf(mark, at)
    return found === -1 ? text.length : found + mark.length
  }
  if (text.startsWith('<!--', at)) {
    return text.startsWith('>', at + 4) || text.startsWith('->', at + 4)
      ? after('>')
      : find(COMMENT_END, text, at + 4)
  }
  if (allowsCdata && text.startsWith('<![CDATA[', at)) return after(']]>')
  const next = text[at + 1]
  return next === '!' || next === '?' || next === '/' ? after('>') : at + 1
}

/** After `<!--`, a script may hold a `<script>…</script>` pair that does not end it. */
function endOfScript(text: string, start: number): number {
  let state: 'plain' | 'comment' | 'nested' = 'plain'
  SCRIPT_MARK.lastIndex = start
  for (let match; (match = SCRIPT_MARK.exec(text));) {
    const [mark] = match
    if (mark === '-->') state = 'plain'
    else if (mark === '<!') state = state === 'plain' ? 'comment' : state
    else if (mark[1] !== '/') state = state === 'comment' ? 'nested' : state
    else if (state === 'nested') state = 'comment'
    else return match.index
  }
  return text.length
}

function find(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.exec(text)?.index ?? text.length
}

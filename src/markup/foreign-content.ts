// Follows an HTML parser in and out of SVG and MathML. It matters for safety: the content of <style> and <script> is
// taken literally in HTML, but is markup in the other two.

export type Namespace = 'html' | 'svg' | 'math'
/** How a start tag is read. The last two are MathML elements that let some other elements in. */
export type Context = Namespace | 'math-text' | 'math-annotation'

export const NAMESPACE_URIS: Record<Namespace, string> = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
}

/** `tag` is in lower case, here and below. */
export function namespaceOf(tag: string, context: Context): Namespace {
  if (context === 'svg' || context === 'math') return context
  if (context === 'math-annotation') return tag === 'svg' ? 'svg' : 'math'
  if (context === 'math-text' && (tag === 'mglyph' || tag === 'malignmark')) return 'math'
  return tag === 'svg' || tag === 'math' ? tag : 'html'
}

export function contextInside(tag: string, namespace: Namespace, encoding: unknown): Context {
  if (namespace === 'svg')
    return tag === 'foreignobject' || tag === 'desc' || tag === 'title' ? 'html' : 'svg'
  if (namespace === 'html') return 'html'
  if (/^m([ions]|text)$/.test(tag)) return 'math-text'
  if (tag !== 'annotation-xml') return 'math'
  return /^(text\/html|application\/xhtml\+xml)$/i.test(String(encoding))
    ? 'html'
    : 'math-annotation'
}

const ENDS_FOREIGN_CONTENT = new Set(
  `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr
  ol p pre ruby s small span strong strike sub sup table tt u ul var`.split(/\s+/),
)

/** Whether a parser closes the enclosing <svg> or <math> when it meets this tag. */
export function endsForeignContent(tag: string): boolean {
  return ENDS_FOREIGN_CONTENT.has(tag)
}

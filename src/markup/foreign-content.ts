// Tracks when an HTML parser is inside SVG or MathML, which the HTML standard calls foreign
// content. Escaping depends on it: the content of <style> and <script> is literal text in HTML, but
// is parsed as markup in the other two. Every `tag` here is in lower case.

export type Namespace = 'html' | 'svg' | 'math'
/**
 * What decides the namespace of the next start tag. 'math-text' (inside <mi>, <mtext> and the like)
 * and 'math-annotation' (inside <annotation-xml>) let some non-MathML elements in.
 */
export type Context = Namespace | 'math-text' | 'math-annotation'

export const NAMESPACE_URIS: Record<Namespace, string> = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
}

/** The namespace that a parser gives to a tag in this context. */
export function namespaceOf(tag: string, context: Context): Namespace {
  if (context === 'svg' || context === 'math') return context
  if (context === 'math-annotation') return tag === 'svg' ? 'svg' : 'math'
  if (context === 'math-text' && (tag === 'mglyph' || tag === 'malignmark')) return 'math'
  return tag === 'svg' || tag === 'math' ? tag : 'html'
}

/** The context of an element's children. `encoding` is the attribute of <annotation-xml>. */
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
  `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i
  img li listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u
  ul var`.split(/\s+/),
)

/** Whether a parser closes the enclosing <svg> or <math> when it meets this tag. */
export function endsForeignContent(tag: string): boolean {
  return ENDS_FOREIGN_CONTENT.has(tag)
}

// The error that markup/ throws, and a way to quote text in its messages.

/**
 * A tree that cannot be written as text. The message must locate the mistake by itself: writing
 * happens after the user's code has returned, so the stack seldom has a frame of that code.
 */
export class MarkupError extends Error {
  override readonly name = 'MarkupError'
  /**
   * The character that could not be written, if any, so that the caller can look for its source.
   */
  character?: string
  #openElements: readonly object[] = []

  /** The elements around the mistake, outermost first. The site builder maps them to a line. */
  get openElements(): readonly object[] {
    return this.#openElements
  }

  /**
   * Records the open elements, outermost first, and lists them in the message. Only the first call
   * counts: it comes from the innermost writer, which knows the most exact place.
   */
  at(elements: readonly { tag: unknown }[]): this {
    if (this.#openElements.length > 0 || elements.length === 0) return this
    this.#openElements = elements
    const tags = elements.map(({ tag }) => `<${String(tag)}>`)
    const shown =
      tags.length > 10
        ? [...tags.slice(0, 4), `(${tags.length - 8} more)`, ...tags.slice(-4)]
        : tags
    const message = `${this.message}\n  In ${shown.join(' ')}`
    this.stack = this.stack?.replace(this.message, () => message)
    this.message = message
    return this
  }
}

/** A user's text for a message: quoted, escaped, and cut to 60 characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text)
}

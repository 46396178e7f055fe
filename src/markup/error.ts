/** A tree that cannot be written. The message is complete, as the stack seldom holds a frame of the user's code. */
export class MarkupError extends Error {
  override readonly name = 'MarkupError'
  /** The character that could not be written, if that is the fault. A host may know where it came from. */
  character?: string
  #openElements: readonly object[] = []

  /** The elements that it is in, outermost first. A host may know where they were written. */
  get openElements(): readonly object[] {
    return this.#openElements
  }

  /** Adds the open elements, outermost first, to the message. The first place given is the most exact, and stays. */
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

/** Someone's text, made short and visible for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text)
}

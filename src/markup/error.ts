/** A tree that cannot be written. The message is complete, as the stack seldom holds a frame of the user's code. */
export class MarkupError extends Error {
  override readonly name = 'MarkupError'
  private placed = false

  /** Adds the open elements, outermost first, to the message. The first place given is the most exact, and stays. */
  at(elements: readonly string[]): this {
    if (this.placed || elements.length === 0) return this
    this.placed = true
    const tags = elements.map((name) => `<${name}>`)
    const shown = tags.length > 10 ? [...tags.slice(0, 4), `(${tags.length - 8} more)`, ...tags.slice(-4)] : tags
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

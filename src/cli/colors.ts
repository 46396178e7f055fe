// Colour in the terminal: whether a stream takes it, and the escape sequences that give it.
/** The ANSI codes that turn each style on and off. */
const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
}

/** Gives text a style, as in `paint('red', 'error')`. With colour off, it returns the text. */
export type Paint = (style: keyof typeof CODES, text: string) => string

/** Whether a stream is a terminal that understands escape sequences. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb'
}

/** NO_COLOR turns colour off, and FORCE_COLOR turns it on even for a pipe. */
function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return isInteractive(stream)
}

/** The Paint for text that will be written to this stream. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  if (!usesColor(stream)) return (_style, text) => text
  return (style, text) => {
    const [on, off] = CODES[style]
    return `\x1b[${on}m${text}\x1b[${off}m`
  }
}

const codes = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
}

export type Paint = (style: keyof typeof codes, text: string) => string

/** Whether a stream is a terminal that understands escape sequences. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb'
}

/** Colours text for one stream. NO_COLOR turns that off, and FORCE_COLOR turns it on for a pipe. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR } = process.env
  const colored =
    !NO_COLOR && (FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isInteractive(stream))
  return (style, text) =>
    colored ? `\x1b[${codes[style][0]}m${text}\x1b[${codes[style][1]}m` : text
}

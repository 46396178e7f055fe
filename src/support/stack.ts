// Reads the frames of a call stack.
import { fileURLToPath } from 'node:url'

export interface Frame {
  /** Absolute. */
  path: string
  line: number
  column: number
}

/** The frames of a stack trace that are in files, innermost first. */
export function framesOf(stack: string | undefined): Frame[] {
  const frames: Frame[] = []
  for (const text of stack?.split('\n') ?? []) {
    const [, name, line, column] =
      /^ +at (?:async )?(?:.*? \()??((?:file:|\/|[A-Za-z]:[\\/]|\\\\).*):(\d+):(\d+)\)?$/.exec(
        text,
      ) ?? []
    if (name)
      frames.push({
        path: name.startsWith('file:') ? fileURLToPath(name) : name,
        line: Number(line),
        column: Number(column),
      })
  }
  return frames
}

export function currentFrames(): Frame[] {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 200
  const { stack } = new Error()
  Error.stackTraceLimit = limit
  return framesOf(stack)
}

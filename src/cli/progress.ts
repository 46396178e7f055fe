import { elapsed } from '../engine/clock.ts'
import { isInteractive, painterFor } from './colors.ts'

/** A build that ends sooner than this shows no progress. */
const QUIET_MS = 400
const BAR_WIDTH = 20
const ERASE_LINE = '\r\x1b[2K'

/** A line at the foot of the terminal that follows one build, and gives way to whatever else is printed. */
export class Progress {
  private readonly started = elapsed()
  private readonly write = process.stderr.write.bind(process.stderr)
  private readonly paint = painterFor(process.stderr)
  private readonly undo: (() => void)[] = []
  private counts = { done: 0, total: 0 }
  private shown = false
  /** Someone else's line is unfinished, and drawing would erase it. */
  private midLine = false

  /** Undefined where standard error is not a terminal. */
  static start(): Progress | undefined {
    return isInteractive(process.stderr) ? new Progress() : undefined
  }

  private constructor() {
    for (const stream of [process.stdout, process.stderr]) if (stream.isTTY) this.giveWayTo(stream)
    // One slow rule sends no events, and the clock should still run.
    const timer = setInterval(() => this.draw(), 250).unref()
    const erase = (): void => this.erase()
    process.on('exit', erase)
    this.undo.push(
      () => clearInterval(timer),
      () => process.off('exit', erase),
    )
  }

  update(done: number, total: number): void {
    this.counts = { done, total }
    this.draw()
  }

  stop(): void {
    this.erase()
    for (const undo of this.undo) undo()
  }

  /** Pages print with console.log, in this process, so the only place to hear of it is the stream. */
  private giveWayTo(stream: NodeJS.WriteStream): void {
    const original = stream.write
    stream.write = (...args: unknown[]): boolean => {
      this.erase()
      const text = String(args[0])
      if (text) this.midLine = !text.endsWith('\n')
      return Reflect.apply(original, stream, args)
    }
    this.undo.push(() => (stream.write = original))
  }

  private draw(): void {
    const ms = elapsed() - this.started
    if (ms < QUIET_MS || this.midLine) return
    const { done, total } = this.counts
    const filled = total > 0 ? Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done) / total)) : 0
    const bar =
      this.paint('cyan', '━'.repeat(filled)) + this.paint('dim', '─'.repeat(BAR_WIDTH - filled))
    const text = `${total > 0 ? `${done}/${total}` : 'Starting'}, ${Math.floor(ms / 1000)} s`
    // A line that wraps cannot be erased.
    const columns = process.stderr.columns || 80
    const line =
      BAR_WIDTH + 1 + text.length < columns ? `${bar} ${text}` : text.slice(0, columns - 1)
    this.write(`${ERASE_LINE}${line}\r`)
    this.shown = true
  }

  private erase(): void {
    if (this.shown) this.write(ERASE_LINE)
    this.shown = false
  }
}

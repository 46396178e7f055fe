// The progress bar that a terminal shows during a slow build.
import { elapsed } from '../support/index.ts'
import { isInteractive, painterFor } from './colors.ts'

/** A build that ends sooner than this shows no progress. */
const QUIET_MS = 400
const REDRAW_MS = 250
const BAR_WIDTH = 20
const ERASE_LINE = '\r\x1b[2K'

/**
 * The last line of the terminal, redrawn as one build goes on. It is erased before anything else is
 * printed, so that it never mixes with other output.
 */
export class Progress {
  readonly #started = elapsed()
  /** The original `write` of standard error, from before the constructor wraps it. */
  readonly #write = process.stderr.write.bind(process.stderr)
  readonly #paint = painterFor(process.stderr)
  /** What `stop` calls to undo the constructor's work. */
  readonly #cleanups: (() => void)[] = []
  #counts = { done: 0, total: 0 }
  #isShown = false
  /** Whether other output has left a line unfinished. Drawing the bar would erase that line. */
  #isMidLine = false

  /** Starts a bar, unless standard error is not a terminal. */
  static start(): Progress | undefined {
    return isInteractive(process.stderr) ? new Progress() : undefined
  }

  private constructor() {
    for (const stream of [process.stdout, process.stderr])
      if (stream.isTTY) this.#eraseBeforeWritesTo(stream)
    // A slow rule sends no progress events, so a timer keeps the seconds counting.
    const timer = setInterval(() => this.#draw(), REDRAW_MS).unref()
    const erase = (): void => this.#erase()
    process.on('exit', erase)
    this.#cleanups.push(
      () => clearInterval(timer),
      () => process.off('exit', erase),
    )
  }

  update(done: number, total: number): void {
    this.#counts = { done, total }
    this.#draw()
  }

  stop(): void {
    this.#erase()
    for (const cleanup of this.#cleanups) cleanup()
  }

  /**
   * Wraps the stream's `write` to erase the bar first. Pages run in this process and print with
   * console.log, so the stream is the only place where their output can be noticed.
   */
  #eraseBeforeWritesTo(stream: NodeJS.WriteStream): void {
    const original = stream.write
    stream.write = (...args: unknown[]): boolean => {
      this.#erase()
      const text = String(args[0])
      if (text) this.#isMidLine = !text.endsWith('\n')
      return Reflect.apply(original, stream, args)
    }
    this.#cleanups.push(() => (stream.write = original))
  }

  #draw(): void {
    const ms = elapsed() - this.#started
    if (ms < QUIET_MS || this.#isMidLine) return
    const { done, total } = this.#counts
    const count = total > 0 ? `${done}/${total}` : 'Starting'
    const text = `${count}, ${Math.floor(ms / 1000)} s`
    // ERASE_LINE clears only one row, so the line must not wrap.
    const columns = process.stderr.columns || 80
    const barFits = BAR_WIDTH + 1 + text.length < columns
    const line = barFits ? `${this.#bar()} ${text}` : text.slice(0, columns - 1)
    this.#write(`${ERASE_LINE}${line}\r`)
    this.#isShown = true
  }

  #bar(): string {
    const { done, total } = this.#counts
    const filled = total > 0 ? Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done) / total)) : 0
    const empty = BAR_WIDTH - filled
    return this.#paint('cyan', '━'.repeat(filled)) + this.#paint('dim', '─'.repeat(empty))
  }

  #erase(): void {
    if (this.#isShown) this.#write(ERASE_LINE)
    this.#isShown = false
  }
}

import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import { CACHE_FOLDER } from '../../project/options.ts'
import type { Report } from '../../project/report.ts'
import { wordProblems } from '../problems.ts'
import { client, type SiteState } from './client.ts'

// At the host's root, under the one name that a project has no use for.
export const SCRIPT_PATH = `/${CACHE_FOLDER}/reload.js`
const EVENTS_PATH = `/${CACHE_FOLDER}/events`

export const SCRIPT = `(${client})(${JSON.stringify(EVENTS_PATH)})\n`

/** Tells open pages how the last build went. Its script is added to responses, never to files. */
export class LiveReload {
  /** Resolves after the first build, before which there is nothing true to serve. */
  readonly ready: Promise<void>
  private readonly root: string
  // Not an event stream, which takes one of a browser's six connections, and is a failed request at each navigation.
  private readonly sockets = new WebSocketServer({ noServer: true, path: EVENTS_PATH })
  private becomeReady = (): void => {}
  // Random, so that a page left open from an earlier `serve` reloads too.
  private state: SiteState = { version: randomUUID() }

  constructor(root: string) {
    this.root = root
    this.ready = new Promise((resolve) => (this.becomeReady = resolve))
  }

  get version(): string {
    return this.state.version
  }

  /** The site has changed. */
  reload(): void {
    this.tell({ version: randomUUID() })
  }

  /** Shows a finished build's errors, or takes the last one's away. */
  publish(report: Report): void {
    this.becomeReady()
    const errors = report.exitCode === 0 ? undefined : this.wordErrors(report)
    if (errors === this.state.errors) return
    // A failed build leaves the page as it is, under the errors.
    if (errors === undefined) this.reload()
    else this.tell({ version: this.version, errors })
  }

  /** Takes over a request to open a WebSocket. */
  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.sockets.handleUpgrade(request, socket, head, (page) => {
      page.on('error', () => page.terminate()).send(JSON.stringify(this.state))
    })
  }

  /** `page` with the script added. `version` is the one from before the page was read, so that no build is missed. */
  inject(page: Buffer, type: 'html' | 'xhtml', version: string): Buffer {
    // As Latin-1, a character is a byte whatever the page's encoding.
    const text = page.toString('latin1')
    const closing = text.toLowerCase().lastIndexOf('</body>')
    const closes =
      closing !== -1 && /^\s*(<\/html>\s*)?$/i.test(text.slice(closing + '</body>'.length))
    const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(text)
    if (isUtf16 || (type === 'xhtml' && !closes)) return page
    const at = closes ? closing : page.length
    const tag = `<script src="${SCRIPT_PATH}" data-version="${version}"></script>`
    return Buffer.concat([page.subarray(0, at), Buffer.from(tag), page.subarray(at)])
  }

  private tell(state: SiteState): void {
    this.state = state
    for (const page of this.sockets.clients) page.send(JSON.stringify(state))
  }

  private wordErrors({ problems, exitCode }: Report): string {
    const errors = problems.filter(({ severity }) => severity === 'error')
    return (
      wordProblems(errors, this.root, (_style, text) => text).trimEnd() ||
      `The build exited with ${exitCode}.`
    )
  }
}

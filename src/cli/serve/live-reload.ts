// The server's half of live reload: it adds a script to each page that is served, and tells that
// script over a WebSocket how each build went. client.ts is the browser's half.
import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import type { Report } from '../../project/index.ts'
import { CACHE_FOLDER } from '../../support/index.ts'
import { formatProblems } from '../problems.ts'
import { client, type SiteState } from './client.ts'

// These URLs borrow the cache folder's name, which no site uses for files of its own.
export const SCRIPT_PATH = `/${CACHE_FOLDER}/reload.js`
const EVENTS_PATH = `/${CACHE_FOLDER}/events`

/** The code that is served at SCRIPT_PATH. */
export const SCRIPT = `(${client})(${JSON.stringify(EVENTS_PATH)})\n`

/** Keeps open pages in step with the last build. The output files are never changed. */
export class LiveReload {
  /** Resolves when the first build ends. Until then, the out folder is missing or stale. */
  readonly ready: Promise<void>
  readonly #root: string
  // A WebSocket rather than server-sent events, which would hold one of the browser's six
  // connections to the host, and show up as a failed request at each navigation.
  readonly #sockets = new WebSocketServer({ noServer: true, path: EVENTS_PATH })
  #resolveReady = (): void => {}
  // The version is random, so that a page left open from an earlier `serve` reloads too.
  #state: SiteState = { version: randomUUID() }

  constructor(root: string) {
    this.#root = root
    this.ready = new Promise((resolve) => (this.#resolveReady = resolve))
  }

  /** Identifies the current state of the site. See `SiteState`. */
  get version(): string {
    return this.#state.version
  }

  /** Makes every open page reload. */
  reload(): void {
    this.#broadcast({ version: randomUUID() })
  }

  /** Shows a finished build's errors in every open page, or clears those of the build before. */
  publish(report: Report): void {
    this.#resolveReady()
    const errors = report.exitCode === 0 ? undefined : this.#formatErrors(report)
    if (errors === this.#state.errors) return
    // After a failed build the version stays the same, so the page stays under the errors.
    if (errors === undefined) this.reload()
    else this.#broadcast({ version: this.version, errors })
  }

  /** Opens the WebSocket that a page asks for, and sends it the current state. */
  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#sockets.handleUpgrade(request, socket, head, (page) => {
      page.on('error', () => page.terminate()).send(JSON.stringify(this.#state))
    })
  }

  /**
   * Returns `page` with the reload script added. Pass the `version` from before the page was read:
   * if a build ends during the read, the browser then sees a newer version and reloads.
   */
  inject(page: Buffer, type: 'html' | 'xhtml', version: string): Buffer {
    const at = scriptOffset(page, type)
    if (at === undefined) return page
    const tag = `<script src="${SCRIPT_PATH}" data-version="${version}"></script>`
    return Buffer.concat([page.subarray(0, at), Buffer.from(tag), page.subarray(at)])
  }

  #broadcast(state: SiteState): void {
    this.#state = state
    for (const page of this.#sockets.clients) page.send(JSON.stringify(state))
  }

  #formatErrors({ problems, exitCode }: Report): string {
    const errors = problems.filter(({ severity }) => severity === 'error')
    const text = formatProblems(errors, this.#root, (_style, plain) => plain).trimEnd()
    return text || `The build exited with ${exitCode}.`
  }
}

/** The byte offset at which a script can be added to a page. Undefined if that would break it. */
function scriptOffset(page: Buffer, type: 'html' | 'xhtml'): number | undefined {
  // Latin-1 has one character for each byte, so an index is a byte offset in any encoding.
  const text = page.toString('latin1')
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(text)
  if (isUtf16) return undefined

  const bodyEnd = text.toLowerCase().lastIndexOf('</body>')
  const endsDocument =
    bodyEnd !== -1 && /^\s*(<\/html>\s*)?$/i.test(text.slice(bodyEnd + '</body>'.length))
  if (endsDocument) return bodyEnd
  // HTML runs a script that follows the last tag. In XHTML, that is a syntax error.
  return type === 'html' ? page.length : undefined
}

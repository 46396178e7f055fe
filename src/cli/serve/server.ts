// The HTTP server of `serve`. It answers from the out folder as GitHub Pages would, on loopback
// only, and adds the live reload script to pages.
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname } from 'node:path'
import { unescape as decode } from 'node:querystring'
import { pipeline } from 'node:stream/promises'
import { contentType } from 'mime-types'
import parseRange from 'range-parser'
import { codeOf, messageOf, UserError } from '../../support/index.ts'
import { SCRIPT, SCRIPT_PATH, type LiveReload } from './live-reload.ts'
import { lookUp, publishedFile, type PublishedFile } from './lookup.ts'
import type { WantedFiles } from './wanted.ts'

/** What the server answers from. */
export interface ServedSite {
  /** The out folder, as an absolute path. */
  out: string
  /** The path of the site's root, such as /repo/. It is percent-encoded, and ends with a slash. */
  basePath: string
  live: LiveReload
  wantedFiles: WantedFiles
}

const HOST = '127.0.0.1'
const FIRST_PORT = 8080
const PORTS_TO_TRY = 100
// What range-parser returns in place of ranges. A missing header counts as malformed.
const UNSATISFIABLE_RANGE = -1
const MALFORMED_RANGE = -2
const HTML = 'text/html; charset=utf-8'
const NOT_FOUND = Buffer.from(
  '<!DOCTYPE html><html lang="en"><head><title>Not found</title></head><body><h1>404</h1>' +
    '<p>The site has no file at this address. On GitHub Pages, case matters.</p></body></html>',
)

/**
 * Starts the server on `port`, or with none, on the first free port from 8080. Resolves to its
 * origin, such as http://127.0.0.1:8080.
 */
export async function startServer(site: ServedSite, port: number | undefined): Promise<string> {
  const server = createServer((request, response) => {
    answer(site, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy()
      else sendText(response, 500, messageOf(error))
    })
  })
  server.on('upgrade', (request, socket, head) => {
    // Browsers let any site open a WebSocket to this machine, and the errors that we send quote
    // the project's code. So the page that asks must be a local one too.
    const { host, origin = HOST } = request.headers
    const originHost = origin.replace(/^https?:\/\//, '')
    if (isLocalName(host) && isLocalName(originHost)) site.live.accept(request, socket, head)
    else socket.on('error', () => socket.destroy()).end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  await listen(server, port)
  return `http://${HOST}:${(server.address() as AddressInfo).port}`
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  for (let port = wanted ?? FIRST_PORT; !server.listening; port++) {
    try {
      await once(server.listen(port, HOST), 'listening')
    } catch (error) {
      if (wanted === undefined && port < FIRST_PORT + PORTS_TO_TRY) continue
      const cause =
        codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${messageOf(error)})`
      throw new UserError(`Port ${port} ${cause}.`, {
        hint: 'Choose another with --port, or any with --port 0.',
      })
    }
  }
}

/**
 * Whether a Host header names this machine. This guards against DNS rebinding: another site can
 * point its own name at 127.0.0.1, and the browser would then let it read drafts and errors.
 */
function isLocalName(host = HOST): boolean {
  const name = host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1')
  return name === HOST || name === '::1' || /(^|\.)localhost$/i.test(name)
}

/** Answers one request. */
async function answer(
  site: ServedSite,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { out, basePath, live } = site
  response.setHeader('cache-control', 'no-store')
  if (!isLocalName(request.headers.host))
    return sendText(response, 403, `Use localhost or ${HOST}.`)
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('allow', 'GET, HEAD')
    return sendText(response, 405, 'GitHub Pages answers only GET and HEAD.')
  }
  if (!request.url?.startsWith('/')) return sendText(response, 400, 'A path starts with a slash.')

  const url = new URL(`http://${HOST}${request.url}`)
  // Collapse repeated slashes: a redirect to a path that starts with two would name another host.
  const encoded = url.pathname.replace(/\/+/g, '/')
  const path = decode(encoded)
  const base = decode(basePath)

  await live.ready
  if (path === SCRIPT_PATH)
    return send(response, 200, 'text/javascript; charset=utf-8', Buffer.from(SCRIPT))

  const isInSite = path.startsWith(base)
  const inSite = path.slice(base.length)
  if (isInSite && !lookUp(out, inSite)) await site.wantedFiles.request(inSite)
  const found = isInSite ? lookUp(out, inSite) : undefined
  if (found === 'folder' || `${path}/` === base)
    return redirect(response, 301, `${encoded}/${url.search}`)
  if (found) return sendFile(found, 200, live, response)
  // Send someone who typed only the host to the site. GitHub Pages would have another site here.
  if (path === '/' && base !== '/') return redirect(response, 302, basePath)
  const notFound = isInSite ? publishedFile(out, '404.html') : undefined
  if (notFound) return sendFile(notFound, 404, live, response)
  send(response, 404, HTML, live.inject(NOT_FOUND, 'html', live.version))
}

/** Sends a file: a page with the reload script added, and anything else as it is. */
async function sendFile(
  file: PublishedFile,
  status: number,
  live: LiveReload,
  response: ServerResponse,
): Promise<void> {
  const type = contentType(extname(file.path)) || 'application/octet-stream'
  const isXhtml = type.startsWith('application/xhtml+xml')
  if (type !== HTML && !isXhtml) return streamFile(file, status, type, response)

  // The version is taken before the file is read, as `inject` asks.
  const { version } = live
  const page = await readFile(file.path)
  send(response, status, type, live.inject(page, isXhtml ? 'xhtml' : 'html', version))
}

/**
 * Streams a file, or the one range of it that was asked for, which lets a browser seek in video.
 */
async function streamFile(
  { path, size }: PublishedFile,
  status: number,
  type: string,
  response: ServerResponse,
): Promise<void> {
  const ranges = parseRange(size, response.req.headers.range ?? '', { combine: true })
  if (ranges === UNSATISFIABLE_RANGE) {
    response.setHeader('content-range', `bytes */${size}`)
    return sendText(response, 416, 'No such range.')
  }
  const isOneRange = ranges !== MALFORMED_RANGE && ranges.type === 'bytes' && ranges.length === 1
  const range = isOneRange ? ranges[0] : undefined
  const { start, end } = range ?? { start: 0, end: size - 1 }
  if (range) response.setHeader('content-range', `bytes ${start}-${end}/${size}`)
  const headers = {
    'content-type': type,
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
  }
  response.writeHead(range ? 206 : status, headers)
  if (size === 0 || response.req.method === 'HEAD') response.end()
  else await pipeline(createReadStream(path, { start, end }), response)
}

function send(response: ServerResponse, status: number, type: string, body: Buffer): void {
  response.writeHead(status, { 'content-type': type, 'content-length': body.length }).end(body)
}

function sendText(response: ServerResponse, status: number, text: string): void {
  send(response, status, 'text/plain; charset=utf-8', Buffer.from(`${text}\n`))
}

function redirect(response: ServerResponse, status: number, location: string): void {
  sendText(response.setHeader('location', location), status, `Moved to ${location}`)
}

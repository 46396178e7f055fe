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
import { codeOf, messageOf, UserError } from '../../engine/problem.ts'
import { type LiveReload, SCRIPT, SCRIPT_PATH } from './live-reload.ts'
import { lookUp, type PublishedFile, publishedFile } from './lookup.ts'

export interface ServedSite {
  /** Absolute. */
  out: string
  /** Starts and ends with a slash, and is percent-encoded. */
  basePath: string
  live: LiveReload
}

const HOST = '127.0.0.1'
const FIRST_PORT = 8080
const PORTS_TO_TRY = 100
const HTML = 'text/html; charset=utf-8'
const NOT_FOUND = Buffer.from(
  '<!DOCTYPE html><html lang="en"><head><title>Not found</title></head><body><h1>404</h1>' +
    '<p>The site has no file at this address. On GitHub Pages, case matters.</p></body></html>',
)

/** Serves a site on loopback, the way GitHub Pages does. Resolves to the origin. */
export async function startServer(site: ServedSite, port: number | undefined): Promise<string> {
  const server = createServer((request, response) => {
    answer(site, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy()
      else sendText(response, 500, messageOf(error))
    })
  })
  server.on('upgrade', (request, socket, head) => {
    // A page from anywhere may open a WebSocket to this machine, and error messages quote the project's code.
    const { host, origin = HOST } = request.headers
    if (isLocalName(host) && isLocalName(origin.replace(/^https?:\/\//, '')))
      site.live.accept(request, socket, head)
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

/** Another site can point its own name at 127.0.0.1, and would then be allowed to read our drafts and errors. */
function isLocalName(host = HOST): boolean {
  const name = host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1')
  return name === HOST || name === '::1' || /(^|\.)localhost$/i.test(name)
}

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
    return sendText(
      response.setHeader('allow', 'GET, HEAD'),
      405,
      'GitHub Pages answers only GET and HEAD.',
    )
  }
  if (!request.url?.startsWith('/')) return sendText(response, 400, 'A path starts with a slash.')
  const url = new URL(`http://${HOST}${request.url}`)
  // With two slashes at its start, a redirect would name another host.
  const encoded = url.pathname.replace(/\/+/g, '/')
  const path = decode(encoded)
  const base = decode(basePath)

  await live.ready
  if (path === SCRIPT_PATH)
    return send(response, 200, 'text/javascript; charset=utf-8', Buffer.from(SCRIPT))
  const found = path.startsWith(base) ? lookUp(out, path.slice(base.length)) : undefined
  if (found === 'folder' || `${path}/` === base)
    return redirect(response, 301, `${encoded}/${url.search}`)
  if (found) return sendFile(found, 200, live, response)
  // Pages would have another site here. This is for someone who typed only the host.
  if (path === '/' && base !== '/') return redirect(response, 302, basePath)
  const notFound = path.startsWith(base) ? publishedFile(out, '404.html') : undefined
  if (notFound) return sendFile(notFound, 404, live, response)
  send(response, 404, HTML, live.inject(NOT_FOUND, 'html', live.version))
}

async function sendFile(
  file: PublishedFile,
  status: number,
  live: LiveReload,
  response: ServerResponse,
): Promise<void> {
  const { path, size } = file
  const type = contentType(extname(path)) || 'application/octet-stream'
  const page =
    type === HTML ? 'html' : type.startsWith('application/xhtml+xml') ? 'xhtml' : undefined
  if (page) {
    const { version } = live
    return send(response, status, type, live.inject(await readFile(path), page, version))
  }
  // Browsers need ranges to seek in audio and video.
  const ranges = parseRange(size, response.req.headers.range ?? '', { combine: true })
  if (ranges === -1)
    return sendText(response.setHeader('content-range', `bytes */${size}`), 416, 'No such range.')
  const range =
    ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined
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

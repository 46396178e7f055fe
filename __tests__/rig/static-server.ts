// Serves a built site on loopback under a base path, and notes what was asked for.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mime-types'

export const BASE_URL = ['--base-url', 'https://name.test/repo/']

const servers = []
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

/** `requests` has each file's name, and its size as GitHub Pages would send it. */
export async function serveBuilt(site, { delayOf = (_name) => undefined } = {}) {
  const requests = []
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname)
    const name = path.replace(/^\/repo\//, '').replace(/(^|\/)$/, '$1index.html')
    const bytes = await readFile(site.path(`_site/${name}`)).catch(() => undefined)
    requests.push({ name, size: bytes && gzipSync(bytes).length })
    await delayOf(name)
    response
      .writeHead(bytes ? 200 : 404, { 'content-type': lookup(name) || 'text/plain' })
      .end(bytes)
  })
  servers.push(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}/repo/`, requests }
}

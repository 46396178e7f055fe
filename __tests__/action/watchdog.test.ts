import { once } from 'node:events'
import { createServer, get, request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { Watchdog } from '../../src/action/watchdog.ts'

/** Watches a download that lasts for twice the watchdog's patience, and says whether it was called a stall. */
async function stalls(bytesPerChunk) {
  const server = createServer((_, response) => {
    let left = 20
    const timer = setInterval(() => {
      if (left-- > 0) return response.write(Buffer.alloc(bytesPerChunk))
      clearInterval(timer)
      response.end()
    }, 100)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  let stalled = false
  const watchdog = new Watchdog(1000, () => (stalled = true))
  const request = get({ host: '127.0.0.1', port: server.address().port, agent: false })
  await watchdog.watch(once(request, 'response').then(([response]) => buffer(response)))
  server.close()
  return stalled
}

test('a long download is left to finish', async () => {
  expect(await stalls(100_000)).toBe(false)
})

test('a trickle is a stall', async () => {
  expect(await stalls(10)).toBe(true)
})

/** Watches an upload that fits in the kernel's buffers, until it is answered or called a stall. */
async function upload(bytes, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  const result = await new Promise((resolve) => {
    const watchdog = new Watchdog(500, () => resolve('stalled'))
    const sent = request({ host: '127.0.0.1', port, method: 'PUT', agent: false })
    const answered = once(sent.end(Buffer.alloc(bytes)), 'response')
    watchdog.watch(answered).then(() => resolve('finished'), resolve)
  })
  server.close().closeAllConnections()
  return result
}

test('an upload at 100 kB/s is left to finish', async () => {
  const readSlowly = (incoming, response) => {
    const timer = setInterval(() => incoming.read(10_000), 100)
    incoming.on('end', () => response.end()).on('close', () => clearInterval(timer))
  }
  expect(await upload(200_000, readSlowly)).toBe('finished')
})

test('an upload that is never answered is a stall', async () => {
  expect(await upload(70_000, () => {})).toBe('stalled')
})

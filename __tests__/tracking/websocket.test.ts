// The global WebSocket needs no import, so nothing but the use itself shows that a page has one.
import { once } from 'node:events'
import { WebSocketServer } from 'ws'
import { project } from '../rig/project.ts'

test('a page that listens to a WebSocket is not cached', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  let visits = 0
  server.on('connection', (socket) => {
    socket.send(String(++visits))
    socket.close()
  })
  await once(server, 'listening')
  const site = await project({
    'pages/a.txt.ts': `export default () => new Promise((done) => {
      new WebSocket('ws://127.0.0.1:${server.address().port}/').onmessage = ({ data }) => done(data)
    })`,
  })
  const env = process.version.startsWith('v20.') ? { NODE_OPTIONS: '--experimental-websocket' } : {}
  try {
    await site.build([], env)
    expect((await site.build([], env)).stderr).toMatch(/a.txt.ts.* This uses the network/)
    expect(site.read('_site/a.txt')).toBe('2')
  } finally {
    server.close()
  }
})

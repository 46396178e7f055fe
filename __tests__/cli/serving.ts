// Runs the real `tsx-pages serve` on a project, and talks to it over loopback.
import { on, once } from 'node:events'
import { request } from 'node:http'
import { WebSocket } from 'ws'

const running = []

afterEach(() => Promise.all(running.splice(0).map((server) => server.stop())))

/** Resolves when a started command has printed something that matches, to the match. */
export function printed({ child, output, done }, pattern, stream = 'stdout') {
  return new Promise((resolve, reject) => {
    const check = () => pattern.test(output[stream]) && resolve(pattern.exec(output[stream]))
    child[stream].on('data', check)
    check()
    done.then(() =>
      reject(new Error(`It ended without printing ${pattern}:\n${output.stdout}${output.stderr}`)),
    )
  })
}

export async function serve(site, args = []) {
  const command = site.start(['serve', '--port', '0', ...args])
  const stop = (signal = 'SIGTERM') => (command.child.kill(signal), command.done)
  running.push({ stop })
  const [, url] = await printed(command, /^Serving (\S+)$/m)
  const { hostname, port } = new URL(url)

  // Not fetch, which would tidy the path and follow redirects.
  async function get(path, options = {}) {
    const [response] = await once(request({ hostname, port, path, ...options }).end(), 'response')
    const body = Buffer.concat(await response.toArray()).toString()
    return { status: response.statusCode, headers: response.headers, body }
  }

  /** Listens as an open page does. `next()` gives each message after the greeting, which is `first`. */
  async function listen(options = {}) {
    const messages = on(
      new WebSocket(`ws://${hostname}:${port}/.tsx-pages/events`, options),
      'message',
    )
    const next = async () => JSON.parse((await messages.next()).value[0])
    return { first: await next(), next }
  }

  /** Makes a change, and waits until `path` answers as `isDone` wants, asking again after each reload message. */
  async function change(edit, path, isDone) {
    const { next } = await listen()
    await edit()
    for (;;) {
      await next()
      const response = await get(path)
      if (isDone(response)) return response
    }
  }

  return { ...command, url, port, get, listen, change, stop }
}

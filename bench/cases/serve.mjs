// `serve`, from saving a post to the message that reloads the browser.
import { on, once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { WebSocket } from 'ws'
import { tsxPagesSite } from '../inputs/markdown-sites.mjs'
import { folderDigests } from '../outputs.mjs'
import { memoryGauge, settleDisk, start } from '../process.mjs'
import { node } from '../tools.mjs'
import { builtProject, postEditor } from './markdown.mjs'

const PATIENCE_MS = 120_000

/** The next value of an async iterator, which must come. */
async function next(iterator, failure) {
  const { done, value } = await Promise.race([
    iterator.next(),
    sleep(PATIENCE_MS, { done: true }, { ref: false }),
  ])
  if (done) throw failure('stopped answering')
  return value
}

export async function serve(context, site) {
  const { cwd, home } = await builtProject(context, tsxPagesSite(site.posts))
  const { child, failure } = start([node, join(context.dist, 'cli.js'), 'serve', '--port', '0'], {
    cwd,
    home,
  })
  const closed = once(child, 'close')
  context.onClose(() => child.kill() && closed)

  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  let origin
  while (!origin) origin = /^Serving (http:\S+)\//.exec(await next(lines, failure))?.[1]

  const socket = new WebSocket(`${origin.replace('http', 'ws')}/.tsx-pages/events`)
  context.onClose(() => socket.terminate())
  const messages = on(socket, 'message', { close: ['close'] })
  const nextMessage = () => next(messages, failure)
  // The first says what is being served now.
  await nextMessage()

  const { url, edit, expectEdit } = postEditor(site)
  const gauge = memoryGauge(child.pid)
  return {
    async run() {
      settleDisk()
      const began = performance.now()
      edit(cwd)
      await nextMessage()
      const ms = performance.now() - began
      expectEdit(cwd, await (await fetch(origin + url)).text())
      // The server stays up while the other tools run. Whatever it does after the message must not slow them.
      await sleep(500)
      return { ms, bytes: gauge() }
    },
    output: () => folderDigests(join(cwd, '_site'), site.view),
  }
}

// `serve`, from saving a post to the message that reloads the browser.
import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { tsxPagesSite } from '../inputs/markdown-sites.mjs'
import { folderDigests } from '../outputs.mjs'
import { memoryGauge, settleDisk, start } from '../process.mjs'
import { node } from '../tools.mjs'
import { builtProject, postEditor } from './markdown.mjs'

const PATIENCE_MS = 120_000

/** Returns a function that resolves to the first group of the stream's next line that matches. */
function lineReader(input, pattern, failure) {
  const lines = createInterface({ input })[Symbol.asyncIterator]()
  return async () => {
    const timeUp = sleep(PATIENCE_MS, { done: true }, { ref: false })
    for (;;) {
      const { done, value } = await Promise.race([lines.next(), timeUp])
      if (done) throw failure(`gave no line like ${pattern}`)
      const match = pattern.exec(value)
      if (match) return match[1]
    }
  }
}

export async function serve(context, site) {
  const { cwd, home } = await builtProject(context, tsxPagesSite(site.posts))
  const { child, failure } = start([node, join(context.dist, 'cli.js'), 'serve', '--port', '0'], { cwd, home })
  const closed = once(child, 'close')
  context.onClose(() => child.kill() && closed)

  const origin = await lineReader(child.stdout, /^Serving (http:\S+)\//, failure)()
  const [events] = await once(get(`${origin}/.tsx-pages/events`), 'response')
  context.onClose(() => events.destroy())
  const nextMessage = lineReader(events, /^data: (.*)/, failure)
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

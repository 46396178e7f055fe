// Builds in a process that stays alive, as `serve` does. That makes a build cheap enough to run thousands.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { checkout } from '../rig/project.ts'

export function warmBuilder() {
  let child, childEnv

  async function close() {
    if (!child) return
    const ended = once(child, 'exit')
    child.disconnect()
    child = undefined
    await ended
  }

  /** Gives the report, with lists of names as `--json` has them. */
  async function build(root, { env = {}, ...options } = {}) {
    if (childEnv !== JSON.stringify(env)) await close()
    childEnv = JSON.stringify(env)
    child ??= fork(join(checkout, 'dist', 'worker.js'), {
      env: { ...process.env, ...env },
      execArgv: [],
    })
    const { report, reusable } = await new Promise((resolve, reject) => {
      child
        .removeAllListeners('message')
        .on('message', (message) => message.report && resolve(message))
      child
        .removeAllListeners('exit')
        .on('exit', (code) => reject(new Error(`The build's process ended with ${code}.`)))
      child.send({ root, out: '_site', targets: [], checkLinks: 'warn', ...options })
    })
    if (!reusable) await close()
    const names = (results) => results.map(({ target }) => target)
    return {
      ...report,
      code: report.exitCode,
      built: names(report.built),
      restored: names(report.restored),
    }
  }

  return { build, close }
}

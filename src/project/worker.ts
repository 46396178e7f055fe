// The child's side of BuildProcess.
import type { BuildEvent } from '../engine/index.ts'
import { buildProject, canBuildAgain } from './build.ts'
import type { BuildOptions } from './options.ts'
import type { Report } from './report.ts'

export type WorkerMessage = { events: BuildEvent[] } | { report: Report; reusable: boolean }

const HEARTBEAT_MS = 1000

export function main(): void {
  const send = process.send!.bind(process) as (message: WorkerMessage) => void
  const exit = process.exit.bind(process)
  // To the project's code, this is a process like any other.
  delete process.send
  let building = false

  // With the parent gone, a build stops as it would on a signal.
  process.on('disconnect', () =>
    building ? process.kill(process.pid, 'SIGTERM') : flushed(() => exit(0)),
  )
  process.on('message', (options: BuildOptions) => void build(options))
  void warmUp(() => building)

  async function build(options: BuildOptions): Promise<void> {
    let events: BuildEvent[] = []
    const flush = (): void => {
      if (process.connected) send({ events })
      events = []
    }
    building = true
    // An open channel would keep the process alive, and hide that a page waits for nothing.
    process.channel?.unref()
    const heartbeat = setInterval(flush, HEARTBEAT_MS).unref()
    const report = await buildProject(options, (event) => {
      events.push(event)
      // What follows these may keep the loop from turning for a long time.
      if (event.type === 'written' || (event.type === 'start' && event.isRule)) flush()
      else if (events.length === 1) setImmediate(flush)
    })
    clearInterval(heartbeat)
    building = false
    if (!process.connected) return exit(1)
    process.channel?.ref()
    flush()
    send({ report, reusable: canBuildAgain() })
  }
}

/**
 * The parent may be waiting for the cache to download. Until it is ready, load what most builds
 * will need.
 */
async function warmUp(isBuilding: () => boolean): Promise<void> {
  const steps = [
    () => import('../support/esbuild.ts').then(({ loadEsbuild }) => loadEsbuild()),
    () => import('../loader/compiler/compile.ts'),
    () => import('../plugins/markdown/renderer.ts'),
  ]
  for (const step of steps) {
    await new Promise((resolve) => setTimeout(resolve, 1))
    if (isBuilding()) return
    // A build that needs the part reports what is wrong with it.
    await step().catch(() => {})
  }
}

function flushed(then: () => void): void {
  process.stdout.write('', () => process.stderr.write('', then))
}

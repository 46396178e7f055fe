// The `serve` command. It wires together the HTTP server, the file watcher, the process that
// builds, and live reload.
import { resolve } from 'node:path'
import { parseFlags, readRuleFlags } from '../../library/flags.ts'
import { BuildProcess } from '../../project/build-process.ts'
import type { BuildOptions, Report } from '../../project/index.ts'
import { UserError } from '../../support/index.ts'
import { isInteractive } from '../colors.ts'
import type { PreparedCommand } from '../command.ts'
import { refreshEditorTypes } from '../editor-types.ts'
import { readOptions, serveFlags } from '../flags.ts'
import { Terminal, type Build } from '../terminal.ts'
import { LiveReload } from './live-reload.ts'
import { Rebuilder } from './rebuilder.ts'
import { startServer } from './server.ts'
import { WantedFiles } from './wanted.ts'
import { watchProject } from './watch.ts'

function parsePort(value: string): number {
  if (/^\d{1,5}$/.test(value) && Number(value) <= 65535) return Number(value)
  throw new UserError(`--port must be a number from 0 to 65535, not ${JSON.stringify(value)}.`)
}

/** Checks the arguments of `serve`. Throws a UserError for wrong usage. */
export function prepare(args: string[]): PreparedCommand {
  const { values, positionals } = parseFlags(args, serveFlags)
  const flags = readRuleFlags(values, positionals)
  const options = readOptions(values, flags)
  const port = values.port === undefined ? undefined : parsePort(values.port)
  return () => serve(options, port, new Terminal(flags))
}

/** Serves the site and rebuilds it after each change, until a signal such as Ctrl+C arrives. */
async function serve(
  options: BuildOptions,
  port: number | undefined,
  terminal: Terminal,
): Promise<number> {
  const { root } = options
  const out = resolve(root, options.out)
  const basePath = options.baseUrl === undefined ? '/' : new URL(options.baseUrl).pathname
  refreshEditorTypes(root)
  const live = new LiveReload(root)
  const wantedFiles = new WantedFiles(() => rebuilder.request())
  const origin = await startServer({ out, basePath, live, wantedFiles }, port)
  // The site is built for the local address, so that its absolute URLs stay on this machine.
  const baseUrl = `${origin}${basePath}`

  // On a terminal, the build process's output is relayed through this process, so that the progress
  // bar is erased before it is printed.
  const onOutput = isInteractive(process.stdout)
    ? (text: string) => void process.stdout.write(text)
    : undefined
  const buildProcess = new BuildProcess({ env: process.env, onOutput })
  let isStopping = false
  let hasChanged = true
  let previous: Report | undefined

  const build: Build = async (onEvent) => {
    // A build that only makes a picture must not reload the page that is waiting for it.
    const onWritten = hasChanged ? () => live.reload() : () => {}
    hasChanged = false
    const report = await wantedFiles.during((wanted) =>
      buildProcess.build(
        { ...options, baseUrl, wanted },
        (event) => (event.type === 'written' ? onWritten() : onEvent(event)),
        () => rebuilder.isOutdated,
      ),
    )
    // A build that Ctrl+C cut short never resolves, so it is neither reported as a failure nor
    // followed by another.
    return isStopping ? new Promise(() => {}) : report
  }

  const buildAndReport = async (): Promise<Report> => {
    const report = await terminal.follow(root, build, previous)
    live.publish(report)
    if (!previous) {
      const address = terminal.paint('cyan', baseUrl)
      terminal.say(`Serving ${address}\n${terminal.paint('dim', 'Ctrl+C stops.')}`)
    }
    previous = report
    return report
  }

  const rebuilder = new Rebuilder(root, out, buildAndReport, (problem) =>
    terminal.problems([problem], root),
  )

  const interrupted = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, resolve)
  })
  // Start the watcher first, or an edit made during the first build could go unseen.
  await watchProject(root, out, (path, mtime) => {
    hasChanged = true
    rebuilder.changed(path, mtime)
  })
  rebuilder.start()

  await interrupted
  isStopping = true
  rebuilder.stop()
  await buildProcess.close()
  return 0
}

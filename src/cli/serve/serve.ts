import { resolve } from 'node:path'
import { UserError } from '../../engine/problem.ts'
import { parseFlags, readRuleFlags } from '../../library/flags.ts'
import { BuildProcess } from '../../project/build-process.ts'
import type { BuildOptions } from '../../project/options.ts'
import type { Report } from '../../project/report.ts'
import { isInteractive } from '../colors.ts'
import { readOptions, serveFlags } from '../flags.ts'
import type { Task } from '../main.ts'
import { type Build, Terminal } from '../terminal.ts'
import { LiveReload } from './live-reload.ts'
import { Rebuilder } from './rebuilder.ts'
import { startServer } from './server.ts'
import { watchProject } from './watch.ts'

function parsePort(value: string): number {
  if (/^\d{1,5}$/.test(value) && Number(value) <= 65535) return Number(value)
  throw new UserError(`--port must be a number from 0 to 65535, not ${JSON.stringify(value)}.`)
}

export function prepare(args: string[]): Task {
  const { values, positionals } = parseFlags(args, serveFlags)
  const flags = readRuleFlags(values, positionals)
  const options = readOptions(values, flags)
  const port = values.port === undefined ? undefined : parsePort(values.port)
  return () => serve(options, port, new Terminal(flags))
}

/** Runs until it is interrupted. */
async function serve(
  options: BuildOptions,
  port: number | undefined,
  terminal: Terminal,
): Promise<number> {
  const { root } = options
  const out = resolve(root, options.out)
  const basePath = options.baseUrl === undefined ? '/' : new URL(options.baseUrl).pathname
  const live = new LiveReload(root)
  // The site is built for this address, so that absolute links stay on this machine.
  const baseUrl = `${await startServer({ out, basePath, live }, port)}${basePath}`

  // On a terminal the project's output passes through here, so that the progress line can give way to it.
  const onOutput = isInteractive(process.stdout)
    ? (text: string) => void process.stdout.write(text)
    : undefined
  const builds = new BuildProcess({ env: process.env, onOutput })
  let stopping = false
  let last: Report | undefined
  const build: Build = async (onEvent) => {
    const report = await builds.build(
      { ...options, baseUrl },
      (event) => (event.type === 'written' ? live.reload() : onEvent(event)),
      () => rebuilder.isOutdated,
    )
    // A build that Ctrl+C cut short is not a failure to tell of, nor to follow with another.
    return stopping ? new Promise(() => {}) : report
  }
  const buildAndTell = async (): Promise<Report> => {
    const report = await terminal.follow(root, build, last)
    live.publish(report)
    if (!last)
      terminal.say(
        `Serving ${terminal.paint('cyan', baseUrl)}\n${terminal.paint('dim', 'Ctrl+C stops.')}`,
      )
    return (last = report)
  }
  const rebuilder = new Rebuilder(root, out, buildAndTell, (problem) =>
    terminal.problems([problem], root),
  )

  const interrupted = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, resolve)
  })
  // The watcher comes first, or an edit made during the first build could go unseen.
  await watchProject(root, out, (path, mtime) => rebuilder.changed(path, mtime))
  rebuilder.start()

  await interrupted
  stopping = true
  rebuilder.stop()
  await builds.close()
  return 0
}

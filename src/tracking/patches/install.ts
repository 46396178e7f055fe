// Installs our patches to Node, and has those for variables, the clock, the network and other
// programs. __tests__/tracking/audit.test.ts lists what is left unpatched, and why.
import { subscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import NodeModule, { syncBuiltinESMExports } from 'node:module'
import os from 'node:os'
import { currentRecording, noteVolatile, untracked } from '../recording.ts'
import { CLOCK, outside, type VolatileKind } from '../volatile-kinds.ts'
import { watchFiles } from './files.ts'
import { watchMachine, watchTerminalModule } from './machine.ts'
import { watchAddOns, watchNativeModules } from './native.ts'
import {
  applyPatches,
  before,
  patch,
  patchLazy,
  watchProperty,
  type Around,
  type Patch,
} from './patch.ts'
import { watchRandom } from './random.ts'

const uses = (kind: VolatileKind): Around => before(() => noteVolatile(kind))
const clock = (): void => noteVolatile(CLOCK)
const NETWORK = outside('the network')
const network = uses(NETWORK)
const child = uses(outside('a child process'))
const thread = uses(outside('a worker thread'))

/** Only project code asks for these modules, so asking for one is the sign to patch them. */
const LOADED_ON_DEMAND = /^(node:)?(cluster|dgram|dns|sqlite|tty|wasi)(\/|$)/

function watchEnvironment(): void {
  const note = (name: string | symbol): void => {
    if (typeof name === 'string') currentRecording()?.note(`variable:${name}`)
  }
  const beforeSetting = (name: string | symbol): void => {
    const loader = currentRecording()?.loader
    if (loader && !loader.isForScript) loader.globals.beforeSetting(String(name))
  }
  process.env = new Proxy(process.env, {
    get: (env, name) => (note(name), env[name as string]),
    has: (env, name) => (note(name), name in env),
    getOwnPropertyDescriptor: (env, name) => (
      note(name),
      Reflect.getOwnPropertyDescriptor(env, name)
    ),
    ownKeys: (env) => (currentRecording()?.note('variables:'), Reflect.ownKeys(env)),
    // With the proxy as the receiver, an assignment would be a definition, which the real object
    // restricts.
    set: (env, name, value) => (beforeSetting(name), Reflect.set(env, name, value)),
    deleteProperty: (env, name) => (beforeSetting(name), Reflect.deleteProperty(env, name)),
  })
  // Node reads this file and sets the variables without node:fs or process.env.
  const noteEnvFile = ([path = '.env']: unknown[]): void => {
    const { parseEnv } = require('node:util') as typeof import('node:util')
    for (const name of Object.keys(parseEnv(fs.readFileSync(path as string, 'utf8'))))
      beforeSetting(name)
  }
  patch(process, 'loadEnvFile', before(noteEnvFile))
}

function watchClock(): void {
  patch(Date, 'now', uses(CLOCK))
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    apply: (real) => (clock(), real()),
    construct(real, args, target) {
      if (args.length === 0) clock()
      return Reflect.construct(real, args, target === Date ? real : target) as object
    },
  })
  const now = (globalThis as { Temporal?: { Now: object } }).Temporal?.Now
  const ofTemporal = Object.getOwnPropertyNames(now ?? {}).filter((name) => name !== 'timeZoneId')
  applyPatches([
    [performance, 'now mark measure toJSON timerify eventLoopUtilization', uses(CLOCK)],
    [performance, 'getEntries getEntriesByName getEntriesByType', uses(CLOCK)],
    [process.hrtime, 'bigint', uses(CLOCK)],
    [process, 'hrtime uptime', uses(CLOCK)],
    [os, 'uptime', uses(CLOCK)],
    [now, ofTemporal.join(' '), uses(CLOCK)],
  ])
  for (const name of ['timeOrigin', 'nodeTiming']) {
    watchProperty(Object.getPrototypeOf(performance) as object, name, clock)
  }

  // With no date, these format the present.
  const formats = Intl.DateTimeFormat.prototype
  patch(
    formats,
    'formatToParts',
    before(([date]) => date === undefined && clock()),
  )
  const format = Object.getOwnPropertyDescriptor(formats, 'format')!
  Object.defineProperty(formats, 'format', {
    ...format,
    get(this: Intl.DateTimeFormat) {
      const bound = format.get!.call(this) as (date?: unknown) => string
      return (date?: unknown) => (date === undefined && clock(), bound(date))
    },
  })
}

function watchOtherProcesses(): void {
  const processes = require('node:child_process') as typeof import('node:child_process')
  const threads = require('node:worker_threads') as typeof import('node:worker_threads')
  applyPatches([
    // Every asynchronous way to start one goes through this method.
    [processes.ChildProcess.prototype, 'spawn', child],
    [processes, 'execSync execFileSync spawnSync', child],
    [threads, 'Worker receiveMessageOnPort postMessageToThread', thread],
    // A pool may hold a thread that was started for someone else.
    [threads.Worker.prototype, 'postMessage on', thread],
  ])
}

function watchNetwork(): void {
  const net = require('node:net') as typeof import('node:net')
  const dgram = require('node:dgram') as typeof import('node:dgram')
  const dns = require('node:dns') as typeof import('node:dns')
  const queries = Object.keys(dns).filter((name) => /^(lookup|resolve|reverse)/.test(name))
  const resolvers = [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]
  applyPatches([
    // These may reuse a connection. Whatever opens one, TLS and HTTP/2 too, calls `connect`.
    [require('node:http') as object, 'request get ClientRequest', network],
    [require('node:https') as object, 'request get', network],
    [net.Socket.prototype, 'connect', network],
    [net.Server.prototype, 'listen', network],
    [net, 'BoundSocket', network],
    [dgram.Socket.prototype, 'bind connect send', network],
    ...resolvers.map((owner): Patch => [owner, `getServers ${queries.join(' ')}`, network]),
  ])
}

/** Even a look at the global's descriptor would load Node's HTTP client, which is slow. */
function watchWebSockets(): void {
  subscribe('undici:request:create', (message) => {
    const { request } = message as { request: { upgrade?: string | null } }
    if (request.upgrade) noteVolatile(NETWORK)
  })
}

function watchGlobals(): void {
  watchFiles()
  watchEnvironment()
  watchClock()
  watchRandom()
  watchMachine()
  watchAddOns()
  const watchEverything = (): void => untracked(() => watch('everything'))
  applyPatches([
    [globalThis, 'fetch', uses(outside('fetch'))],
    [process, 'kill execve', uses(outside('another process'))],
    [process, 'getBuiltinModule', before(watchEverything)],
    [
      NodeModule.prototype,
      'require',
      before(([name]) => LOADED_ON_DEMAND.test(String(name)) && watchEverything()),
    ],
  ])
  patchLazy(globalThis, 'EventSource', network)
  watchWebSockets()
}

let watching: 'nothing' | 'globals' | 'everything' = 'nothing'

/**
 * Call it before any of the project's code runs, since that may take a function and keep it.
 * The modules behind `everything` are slow to load, so they wait until some code could reach them.
 */
export function watch(what: 'globals' | 'everything'): void {
  if (watching === what || watching === 'everything') return
  if (watching === 'nothing') watchGlobals()
  watching = what
  if (what === 'everything') {
    watchOtherProcesses()
    watchNetwork()
    watchNativeModules()
    watchTerminalModule()
  }
  syncBuiltinESMExports()
}

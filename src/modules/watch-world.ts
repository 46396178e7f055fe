// Notes what project code takes from outside its files: variables, the clock, random numbers, the network, other programs.
import crypto from 'node:crypto'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { observe } from './patch.ts'
import { currentReading } from './recorder.ts'
import { noteVolatile } from './volatile.ts'
import { watchFiles } from './watch-files.ts'

const IN_A_RULE =
  'Do that in a rule of make.ts that writes a file, list the rule in site.prereqs, and read the file here.'

const clock = (): void =>
  noteVolatile('the clock', 'Use today() for the date, which changes once a day.')
const random = (): void =>
  noteVolatile('random numbers', 'Derive the value from the page, or make it in a rule of make.ts.')
const network = (): void => noteVolatile('the network', IN_A_RULE)
const child = (): void => noteVolatile('a child process', IN_A_RULE)

function watchEnvironment(): void {
  const note = (name: string | symbol): void => {
    if (typeof name === 'string') currentReading()?.note(`variable:${name}`)
  }
  const beforeSetting = (name: string | symbol): void => {
    const loader = currentReading()?.loader
    if (loader && !loader.isForScript) loader.globals.beforeSetting(String(name))
  }
  process.env = new Proxy(process.env, {
    get: (env, name) => (note(name), env[name as string]),
    has: (env, name) => (note(name), name in env),
    getOwnPropertyDescriptor: (env, name) => (
      note(name),
      Reflect.getOwnPropertyDescriptor(env, name)
    ),
    ownKeys: (env) => (currentReading()?.note('variables:'), Reflect.ownKeys(env)),
    // With the proxy as the receiver, an assignment would be a definition, which the real object restricts.
    set: (env, name, value) => (beforeSetting(name), Reflect.set(env, name, value)),
    deleteProperty: (env, name) => (beforeSetting(name), Reflect.deleteProperty(env, name)),
  })
  // Node reads this file and sets the variables without node:fs or process.env.
  observe(process, 'loadEnvFile', ([path = '.env']) => {
    const { parseEnv } = require('node:util') as typeof import('node:util')
    for (const name of Object.keys(parseEnv(fs.readFileSync(path as string, 'utf8'))))
      beforeSetting(name)
  })
}

function watchClock(): void {
  observe(Date, 'now', clock)
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    apply: (real) => (clock(), real()),
    construct(real, args, target) {
      if (args.length === 0) clock()
      return Reflect.construct(real, args, target === Date ? real : target) as object
    },
  })
  observe(performance, 'now', clock)
  observe(process.hrtime, 'bigint', clock)
  for (const name of ['hrtime', 'uptime']) observe(process, name, clock)
  const now = (globalThis as { Temporal?: { Now: object } }).Temporal?.Now
  for (const name of Object.getOwnPropertyNames(now ?? {}))
    if (name !== 'timeZoneId') observe(now, name, clock)

  // With no date, these format the present.
  const formats = Intl.DateTimeFormat.prototype
  observe(formats, 'formatToParts', ([date]) => date === undefined && clock())
  const format = Object.getOwnPropertyDescriptor(formats, 'format')!
  Object.defineProperty(formats, 'format', {
    ...format,
    get(this: Intl.DateTimeFormat) {
      const bound = format.get!.call(this) as (date?: unknown) => string
      return (date?: unknown) => (date === undefined && clock(), bound(date))
    },
  })
}

function watchRandom(): void {
  observe(Math, 'random', random)
  const names =
    'randomBytes randomFill randomFillSync randomInt randomUUID generateKeySync generateKeyPair generateKeyPairSync'
  for (const name of names.split(' ')) observe(crypto, name, random)
  for (const name of ['getRandomValues', 'randomUUID']) observe(globalThis.crypto, name, random)
}

function watchOtherProcesses(): void {
  const processes = require('node:child_process') as Record<string, object>
  // Every asynchronous way to start one goes through this method.
  observe((processes.ChildProcess as { prototype: object }).prototype, 'spawn', child)
  for (const name of ['execSync', 'execFileSync', 'spawnSync']) observe(processes, name, child)
  for (const name of ['http', 'https']) {
    for (const method of ['request', 'get'])
      observe(require(`node:${name}`) as object, method, network)
  }
  observe((require('node:net') as typeof import('node:net')).Socket.prototype, 'connect', network)
  const { Worker } = require('node:worker_threads') as typeof import('node:worker_threads')
  // Nothing can come from a worker until someone listens.
  for (const name of ['postMessage', 'on'])
    observe(Worker.prototype, name, () => noteVolatile('a worker thread', IN_A_RULE))
}

let watching: 'nothing' | 'globals' | 'everything' = 'nothing'

/**
 * Call it before any of the project's code runs, since that may take a function and keep it.
 * The modules behind `everything` are slow to load, so they wait until some code could reach them.
 */
export function watch(what: 'globals' | 'everything'): void {
  if (watching === what || watching === 'everything') return
  if (watching === 'nothing') {
    watchFiles()
    watchEnvironment()
    watchClock()
    watchRandom()
    observe(globalThis, 'fetch', () => noteVolatile('fetch', IN_A_RULE))
    observe(process, 'getBuiltinModule', () => watch('everything'))
  }
  watching = what
  if (what === 'everything') watchOtherProcesses()
  syncBuiltinESMExports()
}

// Notes the facts about the machine and the process that project code asks for.
//
// The system, the processor's architecture and Node's versions are inputs of every page, so they
// need no patch. The project's path cannot be one: `path.resolve` asks for it, and the cache has to
// work in a copy. It counts for a page whose output holds it.
import os from 'node:os'
import { pathToFileURL } from 'node:url'
import type { InputKinds, Inputs } from '../../engine/index.ts'
import { hash, withSlashes } from '../../support/index.ts'
import { callingFiles, isOurFile, NODE } from '../call-stack.ts'
import {
  currentRecording,
  loadingPackage,
  noteVolatile,
  untracked,
  type Recording,
} from '../recording.ts'
import { MACHINE_STATE, STANDARD_INPUT } from '../volatile-kinds.ts'
import { applyPatches, before, watchProperty } from './patch.ts'

const OWNERS: Record<string, object> = { os, process }
const PROJECT_PATH = "the project's path"

/** These say who is building, and count whoever asks. */
const IDENTITY = { os: 'hostname userInfo homedir networkInterfaces' }

/**
 * Packages ask for these as they load, to size a pool or to choose colours for the terminal. That
 * does not count, or the cache would be of no use on the next CI runner. Any other read does.
 */
const SETUP = {
  os: 'cpus availableParallelism totalmem release version machine tmpdir getPriority',
  process: 'getuid geteuid getgid getegid getgroups umask constrainedMemory',
}
const SETUP_PROPERTIES = 'argv execArgv execPath title'
const TERMINAL_PROPERTIES = ['isTTY', 'columns', 'rows']

/** These change by the moment. They too are free to a package that is loading. */
const STATE = {
  os: 'freemem loadavg',
  process:
    'memoryUsage availableMemory cpuUsage threadCpuUsage resourceUsage getActiveResourcesInfo',
}
const STATE_PROPERTIES = 'pid ppid moduleLoadList'

/** `name` is such as `os.hostname`. */
function valueOf(name: string): unknown {
  if (name === 'os.cpus') return os.cpus().map(({ model }) => model)
  if (name === 'tty.isatty') return [0, 1, 2].map((descriptor) => terminals().isatty(descriptor))
  let owner: unknown
  let value: unknown = OWNERS
  for (const member of name.split('.')) {
    owner = value
    value = (owner as Record<string, unknown>)[member]
  }
  return typeof value === 'function' ? value.call(owner) : value
}

function terminals(): typeof import('node:tty') {
  return require('node:tty') as typeof import('node:tty')
}

export function defineMachineInput(inputKinds: InputKinds, root: string): void {
  inputKinds.define('machine', {
    fingerprint: (name) =>
      hash(name === PROJECT_PATH ? root : String(JSON.stringify(valueOf(name)))),
    describe: (name) => `${name} changed`,
  })
}

/** The recording that is asking, unless it is Node or one of our libraries that wants to know. */
function asker(): Recording | undefined {
  const recording = currentRecording()
  if (!recording) return undefined
  const [caller] = callingFiles(12)
  return caller === undefined || caller === NODE || isOurFile(caller) ? undefined : recording
}

function noteSetup(name: string): void {
  const recording = asker()
  if (recording && !loadingPackage(recording)) recording.note(`machine:${name}`)
}

export function noteMachineState(): void {
  const recording = asker()
  if (recording && !loadingPackage(recording)) noteVolatile(MACHINE_STATE)
}

function patchEach(table: Record<string, string>, onCall: (name: string) => void): void {
  for (const [owner, names] of Object.entries(table)) {
    for (const name of names.split(' ')) {
      applyPatches([[OWNERS[owner], name, before(() => onCall(`${owner}.${name}`))]])
    }
  }
}

/** Patches an object that Node makes when it is first asked for. */
function onFirstRead(owner: object, name: string, patchValue: (value: object) => void): void {
  const patched = new WeakSet<object>()
  watchProperty(owner, name, (value) => {
    if (Object(value) !== value || patched.has(value as object)) return
    patched.add(value as object)
    patchValue(value as object)
  })
}

function watchProcessorLoad(_args: unknown[], call: () => unknown): unknown {
  const processors = call() as object[]
  for (const processor of currentRecording() ? processors : []) {
    for (const field of ['speed', 'times']) watchProperty(processor, field, noteMachineState)
  }
  return processors
}

function watchTerminal(stream: object, name: string): void {
  for (const property of TERMINAL_PROPERTIES) {
    // A pipe lacks these, which is an answer too.
    const value: unknown = Reflect.get(stream, property)
    Reflect.defineProperty(stream, property, { value, writable: true, configurable: true })
    watchProperty(stream, property, () => noteSetup(`${name}.${property}`))
  }
}

/** Apart from `watchMachine`, as node:tty is slow to load. */
export function watchTerminalModule(): void {
  applyPatches([[terminals(), 'isatty', before(() => noteSetup('tty.isatty'))]])
}

export function watchMachine(): void {
  applyPatches([
    [os, 'cpus', watchProcessorLoad],
    [process.memoryUsage, 'rss', before(noteMachineState)],
  ])
  patchEach(IDENTITY, (name) => asker()?.note(`machine:${name}`))
  patchEach(SETUP, noteSetup)
  patchEach(STATE, noteMachineState)
  for (const name of SETUP_PROPERTIES.split(' ')) {
    watchProperty(process, name, () => noteSetup(`process.${name}`))
  }
  for (const name of STATE_PROPERTIES.split(' ')) watchProperty(process, name, noteMachineState)
  onFirstRead(globalThis, 'navigator', (navigator) => {
    const prototype = Object.getPrototypeOf(navigator) as object
    watchProperty(prototype, 'hardwareConcurrency', () => noteSetup('os.availableParallelism'))
  })
  onFirstRead(process, 'report', (report) => {
    applyPatches([[report, 'getReport writeReport', before(noteMachineState)]])
  })
  for (const name of ['stdin', 'stdout', 'stderr']) {
    onFirstRead(process, name, (stream) => watchTerminal(stream, `process.${name}`))
  }
  onFirstRead(process, 'stdin', (stdin) => {
    // Many packages only ask whether it is a terminal.
    applyPatches([[stdin, 'read on addListener', before(() => noteVolatile(STANDARD_INPUT))]])
  })
}

/** Makes the project's path an input of a page whose output holds it, as a path or in a URL. */
export function noteProjectPath(
  { files: { root }, inputKinds }: { files: { root: string }; inputKinds: InputKinds },
  inputs: Inputs,
  output: string | Uint8Array,
): void {
  const text =
    typeof output === 'string'
      ? output
      : Buffer.from(output.buffer, output.byteOffset, output.byteLength)
  if (!spellingsOf(root).some((spelling) => text.includes(spelling))) return
  const key = `machine:${PROJECT_PATH}`
  inputs.add(key, untracked(() => inputKinds.fingerprint(key)) as string)
}

const spellings = new Map<string, string[]>()

function spellingsOf(root: string): string[] {
  if (!spellings.has(root)) {
    const inJson = JSON.stringify(root).slice(1, -1)
    const inMarkup = root.replaceAll('&', '&amp;')
    const all = [root, withSlashes(root), inJson, inMarkup, pathToFileURL(root).pathname]
    spellings.set(root, [...new Set(all)])
  }
  return spellings.get(root)!
}

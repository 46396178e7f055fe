// Notes the facts about the machine and the process that project code asks for.
//
// A lasting fact, such as the host's name, is an input. One that changes by the moment, such as
// the free memory, keeps the page out of the cache. The system, the processor's architecture and
// Node's versions are inputs of every page, so they need no patch.
import os from 'node:os'
import { inputKey } from '../../engine/index.ts'
import { callingFiles, isOurFile, NODE } from '../call-stack.ts'
import { ARGUMENTS, MACHINE, PROCESSOR_MODELS } from '../machine-facts.ts'
import { currentRecording, loadingPackage, noteVolatile, type Recording } from '../recording.ts'
import { MACHINE_STATE, STANDARD_INPUT } from '../volatile-kinds.ts'
import { applyPatches, before, observe, patch, watchProperty } from './patch.ts'

const LASTING_FUNCTIONS = {
  os: `hostname userInfo homedir networkInterfaces cpus availableParallelism totalmem release
    version machine tmpdir getPriority`,
  process: 'getuid geteuid getgid getegid getgroups umask constrainedMemory',
}
const LASTING_PROPERTIES = ['execArgv', 'execPath', 'title']
const CHANGING_PROPERTIES = ['pid', 'ppid', 'moduleLoadList']

/** Our own frames, and one of the caller's. */
const CALLER_DEPTH = 14

export function watchMachine(): void {
  patch(os, 'cpus', (_args, call) => watchProcessors(call() as object[]))
  watchLastingFacts()
  watchChangingFacts()
  watchProperty(process, 'argv', (argv) => answerArgv(argv as string[]))
  for (const name of ['stdin', 'stdout', 'stderr']) {
    onFirstRead(process, name, (stream) => watchTerminal(stream, `process.${name}`))
  }
  onFirstRead(process, 'stdin', (stdin) => {
    // Only reading counts, since many packages just ask whether it is a terminal.
    applyPatches([[stdin, 'read on addListener', before(() => noteVolatile(STANDARD_INPUT))]])
  })
}

/** Apart from `watchMachine`, as node:tty is slow to load. */
export function watchTerminalModule(): void {
  patch(require('node:tty') as object, 'isatty', (_, call) => answerIsTty('tty.isatty') ?? call())
}

function watchLastingFacts(): void {
  for (const [ownerName, owner] of [
    ['os', os],
    ['process', process],
  ] as const) {
    for (const name of LASTING_FUNCTIONS[ownerName].split(/\s+/)) {
      observe(owner, name, () => noteFact(`${ownerName}.${name}`))
    }
  }
  for (const name of LASTING_PROPERTIES) {
    watchProperty(process, name, () => noteFact(`process.${name}`))
  }
  onFirstRead(globalThis, 'navigator', (navigator) => {
    const prototype = Object.getPrototypeOf(navigator) as object
    watchProperty(prototype, 'hardwareConcurrency', () => noteFact('os.availableParallelism'))
  })
}

function watchChangingFacts(): void {
  const changes = before(noteChangingFact)
  applyPatches([
    [os, 'freemem loadavg', changes],
    [process.memoryUsage, 'rss', changes],
    [process, 'memoryUsage availableMemory cpuUsage threadCpuUsage resourceUsage', changes],
    [process, 'getActiveResourcesInfo', changes],
  ])
  for (const name of CHANGING_PROPERTIES) watchProperty(process, name, noteChangingFact)
  onFirstRead(process, 'report', (report) => {
    applyPatches([[report, 'getReport writeReport', changes]])
  })
}

/** Most callers only count the processors, and CI runners of one size differ in their model. */
function watchProcessors(processors: object[]): object[] {
  if (!currentRecording()) return processors
  for (const processor of processors) {
    watchProperty(processor, 'model', () => noteFact(PROCESSOR_MODELS))
    for (const field of ['speed', 'times']) watchProperty(processor, field, noteChangingFact)
  }
  return processors
}

function watchTerminal(stream: object, name: string): void {
  for (const property of ['isTTY', 'columns', 'rows']) {
    // A pipe lacks these, which is an answer too, so they are defined in order to be watched.
    const value: unknown = Reflect.get(stream, property)
    Reflect.defineProperty(stream, property, { value, writable: true, configurable: true })
    const onRead = property === 'isTTY' ? answerIsTty : noteFact
    watchProperty(stream, property, () => onRead(`${name}.${property}`))
  }
}

/**
 * As they load, many packages ask for the terminal and the command line, to choose colours for
 * their logs. As inputs, those would render every page again after `serve` or for a new flag. So a
 * package that a page loads is told that there is no terminal and no argument.
 */
function getsFixedAnswers(recording: Recording): boolean {
  return loadingPackage(recording) !== undefined && !recording.loader.isForScript
}

/** Returns the fixed answer, if the asker gets one. */
function answerIsTty(name: string): false | undefined {
  const recording = askingRecording()
  if (recording && getsFixedAnswers(recording)) return false
  recording?.note(inputKey(MACHINE, name))
  return undefined
}

/** Returns the fixed answer, if the asker gets one. */
function answerArgv(argv: string[]): string[] | undefined {
  const recording = askingRecording()
  if (recording && getsFixedAnswers(recording)) return argv.slice(0, 2)
  recording?.note(inputKey(MACHINE, loadingPackage(recording) ? ARGUMENTS : 'process.argv'))
  return undefined
}

function noteFact(name: string): void {
  askingRecording()?.note(inputKey(MACHINE, name))
}

function noteChangingFact(): void {
  if (askingRecording()) noteVolatile(MACHINE_STATE)
}

/** The current recording, unless it is Node or one of our own libraries that is asking. */
function askingRecording(): Recording | undefined {
  const recording = currentRecording()
  if (!recording) return undefined
  const [caller] = callingFiles(CALLER_DEPTH)
  return caller === undefined || caller === NODE || isOurFile(caller) ? undefined : recording
}

/** Patches an object that Node makes only when it is first asked for. */
function onFirstRead(owner: object, name: string, patchValue: (value: object) => void): void {
  const patched = new WeakSet<object>()
  watchProperty(owner, name, (value) => {
    if (Object(value) !== value || patched.has(value as object)) return
    patched.add(value as object)
    patchValue(value as object)
  })
}

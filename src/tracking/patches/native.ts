// Notes calls into native code: add-ons, node:sqlite and WASI. What such code reads and writes does
// not go through node:fs, so a page that calls it cannot be cached.
//
// Objects that native code makes are never replaced with proxies, which it would refuse to take
// back. Their methods are patched on the class. Where the class forbids that, the call that made
// the object was noted, and counts for every module that could hold it.
import { createRequire, isBuiltin } from 'node:module'
import { types } from 'node:util'
import { noteVolatile } from '../recording.ts'
import { native } from '../volatile-kinds.ts'
import { observe, patch } from './patch.ts'

type Callable = (this: unknown, ...args: unknown[]) => unknown
type Members = Map<PropertyKey, PropertyDescriptor>

const NATIVE_CODE = native('native code')
/** Old packages take constants and type checks from these parts of `process.binding`. */
const HARMLESS_BINDINGS = /^(buffer|config|constants|natives|util|uv)$/

const FUNCTION_INTERNALS = /^(prototype|caller|arguments)$/
/** By specifier, what a warning calls each of Node's modules that run native code on files. */
const NATIVE_MODULES = { 'node:sqlite': 'node:sqlite', 'node:wasi': 'WASI' }

/** By wrapper or copy, what it stands for. Native code is always handed the original. */
const originals = new WeakMap<object, object>()
const unwrap = (value: unknown): unknown => originals.get(value as object) ?? value

/** Makes every function that one add-on exports, at any depth, call `onCall` before it runs. */
class ExportWatcher {
  readonly #onCall: () => void
  /** By original, what `watch` gives for it. */
  readonly #replacements = new Map<object, object>()

  constructor(onCall: () => void) {
    this.#onCall = onCall
  }

  /** Gives what is to be used in place of `value`: itself, if it could be patched in place. */
  watch(value: unknown): unknown {
    if (!mayHoldNativeCode(value) || originals.has(value)) return value
    if (this.#replacements.has(value)) return this.#replacements.get(value)
    if (typeof value === 'function') return this.#wrap(value as Callable)

    this.#replacements.set(value, value)
    const locked: Members = new Map()
    // Nearest last, so that an object's own members win.
    for (const owner of withPrototypes(value).reverse()) {
      for (const [name, member] of this.#patchInPlace(owner)) locked.set(name, member)
    }
    if (locked.size === 0) return value
    const copy = Object.create(Object.getPrototypeOf(value) as object) as object
    return this.#standIn(value, copy, locked)
  }

  #wrap(original: Callable): object {
    const onCall = this.#onCall
    const wrapper: Callable = function (...args) {
      onCall()
      const values = args.map(unwrap)
      return new.target
        ? (Reflect.construct(original, values, unwrap(new.target) as Callable) as unknown)
        : Reflect.apply(original, unwrap(this), values)
    }
    this.#replacements.set(original, wrapper)
    Object.setPrototypeOf(wrapper, this.watch(Object.getPrototypeOf(original)) as object)
    const { prototype } = original as { prototype?: unknown }
    if (mayHoldNativeCode(prototype)) this.#patchInPlace(prototype)
    return this.#standIn(original, wrapper, this.#patchInPlace(original))
  }

  /** Gives `copy` the members of `original`, with `locked` in place of some. */
  #standIn(original: object, copy: object, locked: Members): object {
    for (const name of new Set([...Reflect.ownKeys(original), ...locked.keys()])) {
      const member = locked.get(name) ?? Object.getOwnPropertyDescriptor(original, name)!
      Reflect.defineProperty(copy, name, member)
    }
    this.#replacements.set(original, copy)
    originals.set(copy, original)
    return copy
  }

  /** Watches an object's members. Those that cannot be redefined are returned, in watched form. */
  #patchInPlace(owner: object): Members {
    const locked: Members = new Map()
    for (const name of Reflect.ownKeys(owner)) {
      if (typeof owner === 'function' && FUNCTION_INTERNALS.test(String(name))) continue
      const member = Object.getOwnPropertyDescriptor(owner, name)!
      const parts = 'value' in member ? (['value'] as const) : (['get', 'set'] as const)
      const fields = member as Record<string, unknown>
      const watched = { ...fields }
      for (const part of parts) watched[part] = this.watch(fields[part])
      if (parts.every((part) => Object.is(watched[part], fields[part]))) continue
      if (!Reflect.defineProperty(owner, name, watched)) locked.set(name, watched)
    }
    return locked
  }
}

/** False for data, and for JavaScript's own classes, which an add-on may export or extend. */
function mayHoldNativeCode(value: unknown): value is object {
  if (Object(value) !== value || value === globalThis) return false
  if (ArrayBuffer.isView(value) || types.isExternal(value) || types.isProxy(value)) return false
  // A prototype is judged by its class.
  const type: unknown = Object.getOwnPropertyDescriptor(value, 'constructor')?.value ?? value
  return !(typeof type === 'function' && isJavaScriptClass(type.name, type))
}

function isJavaScriptClass(name: string, type: unknown): boolean {
  const { EventEmitter } = require('node:events') as typeof import('node:events')
  return type === EventEmitter || type === Object.getOwnPropertyDescriptor(globalThis, name)?.value
}

function withPrototypes(value: object): object[] {
  const prototype: unknown = Object.getPrototypeOf(value)
  return mayHoldNativeCode(prototype) ? [value, ...withPrototypes(prototype)] : [value]
}

function watchAddOn(addOn: { exports: unknown }, path: string): void {
  // On Windows, Node gives `dlopen` the path with a prefix that no other path has.
  const file = path.replace(/^\\\\\?\\/, '')
  addOn.exports = new ExportWatcher(() => noteVolatile(NATIVE_CODE, file)).watch(addOn.exports)
}

export function watchAddOns(): void {
  patch(process, 'dlopen', ([addOn, path], call) => {
    call()
    watchAddOn(addOn as { exports: unknown }, String(path))
  })
  for (const method of ['binding', '_linkedBinding']) {
    observe(process, method, ([name]) => {
      if (!HARMLESS_BINDINGS.test(String(name))) noteVolatile(NATIVE_CODE)
    })
  }
  // A program that calls our library may have loaded some already.
  for (const [path, loaded] of Object.entries(createRequire(__filename).cache)) {
    if (loaded && path.endsWith('.node')) watchAddOn(loaded, path)
  }
}

export function watchNativeModules(): void {
  for (const [name, what] of Object.entries(NATIVE_MODULES)) {
    if (!isBuiltin(name)) continue
    const kind = native(what)
    new ExportWatcher(() => noteVolatile(kind)).watch(requireQuietly(name))
  }
}

/** These modules warn that they are experimental, which only their users should hear. */
function requireQuietly(name: string): unknown {
  const { emitWarning } = process
  process.emitWarning = () => {}
  try {
    return require(name)
  } finally {
    process.emitWarning = emitWarning
  }
}

// Replaces members of Node's objects with ones that let us see each use.
type Method = (this: unknown, ...args: unknown[]) => unknown

/** Runs in place of a function. `call` runs the original with `args`, which may be changed first. */
export type Around = (args: unknown[], call: () => unknown, receiver: unknown) => unknown

/** One row of a patch table: an object, names of its members with spaces between, and the patch. */
export type Patch = [owner: object | undefined, names: string, around: Around]

/** An `Around` for when it is enough to see the arguments first. */
export function before(see: (args: unknown[], receiver: unknown) => unknown): Around {
  return (args, call, receiver) => {
    see(args, receiver)
    return call()
  }
}

/**
 * A function or class that runs `around` in place of `original`. It has the same prototype and
 * properties, such as the one that `util.promisify` looks for.
 */
function wrap(original: Method, around: Around): Method {
  const wrapper: Method = function (...args) {
    const target = new.target as Method | undefined
    const call = target
      ? (): unknown => Reflect.construct(original, args, target === wrapper ? original : target)
      : (): unknown => original.apply(this, args)
    return around(args, call, this)
  }
  // A function in strict mode may not have the first two.
  const {
    arguments: _arguments,
    caller: _caller,
    ...properties
  } = Object.getOwnPropertyDescriptors(original)
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original) as object)
  return Object.defineProperties(wrapper, properties)
}

/** Replaces a method or a class, if this version of Node has it. */
export function patch(owner: object | undefined, name: string, around: Around): void {
  const original = (owner as Record<string, unknown> | undefined)?.[name]
  if (typeof original !== 'function') return
  Object.defineProperty(owner, name, {
    value: wrap(original as Method, around),
    writable: true,
    configurable: true,
    enumerable: Object.getOwnPropertyDescriptor(owner, name)?.enumerable ?? false,
  })
}

export function applyPatches(table: Patch[]): void {
  for (const [owner, names, around] of table) {
    for (const name of names.split(' ')) patch(owner, name, around)
  }
}

/**
 * Calls `onRead` on each read of a property, if the object has it. The reader gets what that
 * returns, or else the value. Nothing is read until then, as some of Node's getters load a module.
 */
export function watchProperty(
  owner: object,
  name: string,
  onRead: (value: unknown) => unknown,
): void {
  const original = Object.getOwnPropertyDescriptor(owner, name)
  if (!original?.configurable) return
  let read = (receiver: unknown): unknown => original.get?.call(receiver) ?? original.value
  const watched: PropertyDescriptor = {
    enumerable: original.enumerable,
    configurable: true,
    get() {
      const value = read(this)
      // A lazy getter replaces itself with its value.
      if (original.get) Object.defineProperty(owner, name, watched)
      return onRead(value) ?? value
    },
    set(value: unknown) {
      if (this === owner) read = () => value
      else Object.defineProperty(this, name, { value, writable: true, configurable: true })
    },
  }
  Object.defineProperty(owner, name, watched)
}

/** `patch`, for a function that Node loads when it is first asked for. */
export function patchLazy(owner: object, name: string, around: Around): void {
  const wrappers = new Map<unknown, Method>()
  watchProperty(owner, name, (value) => {
    if (typeof value !== 'function') return undefined
    if (!wrappers.has(value)) {
      const wrapper = wrap(value as Method, around)
      wrappers.set(value, wrapper).set(wrapper, wrapper)
    }
    return wrappers.get(value)
  })
}

/** `patch`, for when it is enough to see the arguments first. */
export function observe(owner: object, name: string, see: (args: unknown[]) => unknown): void {
  patch(owner, name, before(see))
}

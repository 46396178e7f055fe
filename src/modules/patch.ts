type Method = (this: unknown, ...args: unknown[]) => unknown

/**
 * Replaces a method, if this version of Node has it, with one that runs `around` instead.
 * Its properties stay, such as the one that `util.promisify` looks for.
 */
export function patch(
  owner: object | undefined,
  name: string,
  around: (args: unknown[], call: () => unknown, receiver: unknown) => unknown,
): void {
  const original = (owner as Record<string, unknown> | undefined)?.[name] as Method | undefined
  if (typeof original !== 'function') return
  const patched: Method = function (...args) {
    return around(args, () => original.apply(this, args), this)
  }
  const {
    prototype,
    arguments: _arguments,
    caller,
    ...properties
  } = Object.getOwnPropertyDescriptors(original)
  Object.defineProperties(patched, properties)
  const enumerable = Object.getOwnPropertyDescriptor(owner, name)?.enumerable ?? false
  Object.defineProperty(owner, name, {
    value: patched,
    writable: true,
    configurable: true,
    enumerable,
  })
}

/** `patch`, for when it is enough to see the arguments first. */
export function observe(
  owner: object | undefined,
  name: string,
  before: (args: unknown[]) => void,
): void {
  patch(owner, name, (args, call) => {
    before(args)
    return call()
  })
}

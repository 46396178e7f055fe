// Front matter as JSON, and copies of it. What JSON cannot hold, such as a date, becomes a string
// that starts with a zero character and a letter.

/** Taken before anything watches the clock, which slows the making of every date. */
const NativeDate = Date

export function encodeData(value: unknown): unknown {
  if (typeof value === 'string') return value[0] === '\0' ? `\0s${value}` : value
  if (typeof value === 'number')
    return Number.isFinite(value) && !Object.is(value, -0)
      ? value
      : `\0n${value || (1 / value < 0 ? '-0' : value)}`
  if (typeof value === 'bigint') return `\0b${value}`
  return value instanceof Date ? `\0d${value.getTime()}` : mapValues(value, encodeData)
}

export function decodeData(value: unknown): unknown {
  if (typeof value !== 'string') return mapValues(value, decodeData)
  if (value[0] !== '\0') return value
  const text = value.slice(2)
  if (value[1] === 'd') return new Date(Number(text))
  if (value[1] === 'n') return Number(text)
  return value[1] === 'b' ? BigInt(text) : text
}

/** A deep copy of arrays, plain objects and dates. Any other object is shared. */
export function copyData<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof NativeDate) return new NativeDate(value.getTime()) as T
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isPlain ? (mapValues(value, copyData) as T) : value
}

function mapValues(value: unknown, map: (item: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(map)
  const result: Record<string, unknown> = {}
  for (const key in value) result[key] = map((value as Record<string, unknown>)[key])
  return result
}

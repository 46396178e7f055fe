// Front matter as JSON. What JSON cannot hold becomes a string that starts with a zero character and a letter.

export function encodeData(value: unknown): unknown {
  if (typeof value === 'string') return value[0] === '\0' ? `\0s${value}` : value
  if (typeof value === 'number')
    return Number.isFinite(value) && !Object.is(value, -0)
      ? value
      : `\0n${value || (1 / value < 0 ? '-0' : value)}`
  if (typeof value === 'bigint') return `\0b${value}`
  return value instanceof Date ? `\0d${value.getTime()}` : mapValues(value, encodeData)
}

/** Gives new objects each time, so that one page cannot change what another sees. */
export function decodeData(value: unknown): unknown {
  if (typeof value !== 'string') return mapValues(value, decodeData)
  if (value[0] !== '\0') return value
  const text = value.slice(2)
  return value[1] === 'd'
    ? new Date(Number(text))
    : value[1] === 'n'
      ? Number(text)
      : value[1] === 'b'
        ? BigInt(text)
        : text
}

function mapValues(value: unknown, map: (item: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(map)
  const result: Record<string, unknown> = {}
  for (const key in value) result[key] = map((value as Record<string, unknown>)[key])
  return result
}

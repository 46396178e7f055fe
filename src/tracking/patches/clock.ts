// Notes each way to ask for the time, since a page that does so cannot be cached.
import os from 'node:os'
import { currentRecording, noteVolatile } from '../recording.ts'
import { CLOCK } from '../volatile-kinds.ts'
import { findHarmlessUse } from './harmless-clock-uses.ts'
import { applyPatches, before, observe, watchProperty, type Around } from './patch.ts'

const noteClock = (): void => noteVolatile(CLOCK)

/** For `Date.now` and `performance.now`, with which packages time their own work. */
const aroundNow: Around = (_args, call) => {
  const recording = currentRecording()
  if (!recording) return call()
  const harmless = recording.loader.volatile.isTracing(recording, CLOCK) && findHarmlessUse()
  if (!harmless) noteClock()
  return harmless && harmless.stopsClock ? 0 : call()
}

export function watchClock(): void {
  const usesClock = before(noteClock)
  const temporal = (globalThis as { Temporal?: { Now: object } }).Temporal?.Now
  const temporalNames = Object.getOwnPropertyNames(temporal ?? {})
  applyPatches([
    [Date, 'now', aroundNow],
    [performance, 'now', aroundNow],
    [performance, 'mark measure toJSON timerify eventLoopUtilization', usesClock],
    [performance, 'getEntries getEntriesByName getEntriesByType', usesClock],
    [process.hrtime, 'bigint', usesClock],
    [process, 'hrtime uptime', usesClock],
    [os, 'uptime', usesClock],
    [temporal, temporalNames.filter((name) => name !== 'timeZoneId').join(' '), usesClock],
  ])
  for (const name of ['timeOrigin', 'nodeTiming']) {
    watchProperty(Object.getPrototypeOf(performance) as object, name, noteClock)
  }
  watchDateConstructor()
  watchDateFormats()
  speedUpDateArithmetic()
}

/** `Date()`, and `new Date()` with no argument. */
function watchDateConstructor(): void {
  const watched: DateConstructor = new Proxy(Date, {
    apply(original) {
      noteClock()
      return original()
    },
    construct(original, args, target) {
      if (args.length === 0) noteClock()
      return Reflect.construct(original, args, target === watched ? original : target) as object
    },
  })
  Date.prototype.constructor = watched
  globalThis.Date = watched
}

/**
 * `b.date - a.date` is how layouts sort posts, millions of times a build. V8 cannot inline its own
 * conversion of a date to a number, which takes two thirds of such a sort. This one does the same.
 */
function speedUpDateArithmetic(): void {
  const original = Date.prototype[Symbol.toPrimitive]
  Object.defineProperty(Date.prototype, Symbol.toPrimitive, {
    value(this: Date, hint: string): unknown {
      const time: unknown = hint === 'number' ? this.valueOf() : undefined
      return typeof time === 'number' ? time : original.call(this, hint)
    },
  })
}

/** Given no date, `Intl.DateTimeFormat` formats the present. */
function watchDateFormats(): void {
  const { prototype } = Intl.DateTimeFormat
  observe(prototype, 'formatToParts', ([date]) => date === undefined && noteClock())

  // `format` is a getter, which returns a bound function.
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'format')!
  Object.defineProperty(prototype, 'format', {
    ...descriptor,
    get(this: Intl.DateTimeFormat) {
      const format = descriptor.get!.call(this) as (date?: unknown) => string
      return (date?: unknown) => {
        if (date === undefined) noteClock()
        return format(date)
      }
    },
  })
}

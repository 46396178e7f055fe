/** Most targets need no waiting, and a promise for each of 40,000 costs more than checking them does. */
export type MaybePromise<T> = T | Promise<T>

export function then<T, U>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** try and catch, for work that may or may not be synchronous. */
export function attempt<T>(
  work: () => MaybePromise<T>,
  recover: (error: unknown) => T,
): MaybePromise<T> {
  try {
    const value = work()
    return value instanceof Promise ? value.catch(recover) : value
  } catch (error) {
    return recover(error)
  }
}

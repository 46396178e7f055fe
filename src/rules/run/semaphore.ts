// Limits how many rules run at once.

/** Lets a number of holders in at once, in the order that they came. */
export class Semaphore {
  #free: number
  /** A queue whose head is at `#next`, as `shift` is slow on a long array. */
  readonly #waiting: ((() => void) | undefined)[] = []
  #next = 0

  constructor(count: number) {
    this.#free = count
  }

  async acquire(): Promise<void> {
    if (this.#free > 0) this.#free--
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  release(): void {
    const wake = this.#waiting[this.#next]
    if (wake) {
      this.#waiting[this.#next++] = undefined
      wake()
    } else {
      this.#free++
    }
  }
}

/** One rule's hold on the semaphores that limit it. They are acquired in the order given. */
export class Permits {
  readonly #semaphores: Semaphore[]
  #isRunning = false
  #isHeld = false
  /** How many of the rule's requests are waiting for other rules. */
  #waits = 0
  /** Each change of hold starts when the one before it has finished. */
  #lastChange: Promise<void> = Promise.resolve()

  constructor(semaphores: Semaphore[]) {
    this.#semaphores = semaphores
  }

  async holdDuring<T>(work: () => Promise<T>): Promise<T> {
    this.#isRunning = true
    await this.#acquireOrRelease()
    try {
      return await work()
    } finally {
      this.#isRunning = false
      void this.#acquireOrRelease()
    }
  }

  /** For a rule that waits for other rules, which may need its permits. */
  async releaseDuring<T>(wait: Promise<T>): Promise<T> {
    this.#waits++
    void this.#acquireOrRelease()
    try {
      return await wait
    } finally {
      this.#waits--
      await this.#acquireOrRelease()
    }
  }

  #acquireOrRelease(): Promise<void> {
    this.#lastChange = this.#lastChange.then(async () => {
      const shouldHold = this.#isRunning && this.#waits === 0
      if (shouldHold === this.#isHeld) return
      this.#isHeld = shouldHold
      for (const semaphore of this.#semaphores) {
        if (shouldHold) await semaphore.acquire()
        else semaphore.release()
      }
    })
    return this.#lastChange
  }
}

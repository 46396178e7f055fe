/** Lets a number of holders in at once, in the order that they came. */
export class Semaphore {
  #free: number
  #waiting: ((() => void) | undefined)[] = []
  #next = 0

  constructor(count: number) {
    this.#free = count
  }

  async take(): Promise<void> {
    if (this.#free > 0) this.#free--
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  give(): void {
    const wake = this.#waiting[this.#next]
    if (!wake) return void this.#free++
    this.#waiting[this.#next++] = undefined
    wake()
  }
}

/** The slots of one running rule. It gives them up while it waits for other rules, which may need them. */
export class Seat {
  readonly #slots: Semaphore[]
  #wanted = false
  #held = false
  #away = 0
  /** Changes happen one after another. */
  #turn: Promise<void> = Promise.resolve()

  /** Everyone lists a pool before the shared slots, so nobody holds one kind while the other's holder waits for it. */
  constructor(slots: Semaphore[]) {
    this.#slots = slots
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    this.#wanted = true
    await this.#adjust()
    try {
      return await work()
    } finally {
      this.#wanted = false
      void this.#adjust()
    }
  }

  async away<T>(wait: Promise<T>): Promise<T> {
    this.#away++
    void this.#adjust()
    try {
      return await wait
    } finally {
      this.#away--
      await this.#adjust()
    }
  }

  #adjust(): Promise<void> {
    return (this.#turn = this.#turn.then(async () => {
      const hold = this.#wanted && this.#away === 0
      if (hold === this.#held) return
      this.#held = hold
      for (const slots of this.#slots) {
        if (hold) await slots.take()
        else slots.give()
      }
    }))
  }
}

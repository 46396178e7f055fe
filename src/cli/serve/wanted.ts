// Under `serve`, a picture is encoded when the browser first asks for it. So a page never waits for
// the pictures of another.
import { PICTURES_FOLDER } from '../../plugins/index.ts'

export class WantedFiles {
  /** By output, the requests that wait for the next build. */
  #requests = new Map<string, (() => void)[]>()
  readonly #startBuild: () => void

  constructor(startBuild: () => void) {
    this.#startBuild = startBuild
  }

  /** For a file that the out folder lacks. Resolves once a build has had the chance to make it. */
  async request(output: string): Promise<void> {
    if (!output.startsWith(PICTURES_FOLDER)) return
    await new Promise<void>((resolve) => {
      this.#requests.set(output, [...(this.#requests.get(output) ?? []), resolve])
      this.#startBuild()
    })
  }

  /** Runs a build with the outputs that have been asked for, and then lets their requests go on. */
  async during<T>(build: (wanted: string[]) => Promise<T>): Promise<T> {
    const requests = this.#requests
    this.#requests = new Map()
    try {
      return await build([...requests.keys()])
    } finally {
      for (const resolve of [...requests.values()].flat()) resolve()
    }
  }
}

// Makes the parent folders of running rules' targets, and removes those that stay empty. Otherwise a
// phony rule named "lint/css" would leave a folder, which one named "lint" would take for its output.
import { mkdirSync, rmdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

export class ParentFolders {
  /** The folders that we made, each with the number of running rules that may write in it. */
  readonly #users = new Map<string, number>()

  /** Call the result when the rule has ended. `files` are absolute. */
  open(files: string[]): () => void {
    const used = files.flatMap((file) => this.#make(dirname(resolve(file))))
    return () => {
      for (const folder of used) {
        const users = this.#users.get(folder)! - 1
        if (users > 0) this.#users.set(folder, users)
        else this.#removeIfEmpty(folder)
      }
    }
  }

  /** Gives the folders of ours on the way, the innermost first. */
  #make(parent: string): string[] {
    let first: string | undefined
    try {
      first = mkdirSync(parent, { recursive: true })
    } catch {
      // A phony rule's name need not be a possible path. A rule that does write there will fail
      // itself.
    }
    const used: string[] = []
    for (let folder = parent; folder !== dirname(folder); folder = dirname(folder)) {
      const users = this.#users.get(folder)
      if (users === undefined && folder.length < (first?.length ?? Infinity)) continue
      this.#users.set(folder, (users ?? 0) + 1)
      used.push(folder)
    }
    return used
  }

  #removeIfEmpty(folder: string): void {
    this.#users.delete(folder)
    try {
      rmdirSync(folder)
    } catch {
      // Something was made in it.
    }
  }
}

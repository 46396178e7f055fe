// Decides which symbolic links may be published. A link is published as a copy of its target, so
// one that leaves the workspace or enters .git could put the runner's secrets on the web.
import { readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, isWithin, UserError } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { portablePath } from './paths.ts'

/** The folders that hold sources, each with the names in it that the build does not publish. */
const UNPUBLISHED = new Map([
  ['pages', /^[_.]/],
  ['public', /^\.git$/],
])

export class SymlinkPolicy {
  readonly #settings: Settings
  /** Real paths of the folders that a link may point into. */
  readonly #allowed: string[]

  constructor(settings: Settings) {
    const { workspace, build } = settings
    this.#settings = settings
    this.#allowed = [build.out, build.root, workspace].map((folder) => realpathSync.native(folder))
  }

  /** The real path that a link leads to. Throws if that may not be published. */
  resolve(path: string): string {
    const link = `is a link to ${readlinkSync(path)}`
    let target: string
    try {
      target = realpathSync.native(path)
    } catch (error) {
      if (codeOf(error) === 'ELOOP') throw this.refusal(path, 'is a link that loops')
      throw this.refusal(path, `${link}, which does not exist`)
    }
    const allowedFolder = this.#allowed.find((folder) => isWithin(folder, target))
    if (!allowedFolder) throw this.refusal(path, `${link}, which is outside the workspace`)
    // A checkout may keep its credentials in .git.
    if (portablePath(allowedFolder, target).split('/').includes('.git'))
      throw this.refusal(path, `${link}, which is in .git`)
    return target
  }

  /** Checks the links among the sources. In the output they are already plain copies. */
  checkSources(): void {
    const { root } = this.#settings.build
    const visit = (folder: string, skipped: RegExp): void => {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isFile() || skipped.test(entry.name)) continue
        const path = join(folder, entry.name)
        const target = entry.isSymbolicLink() ? statSync(this.resolve(path)) : entry
        if (target.isDirectory()) visit(path, skipped)
      }
    }
    // Start at the project's folder, because pages/ and public/ may be links themselves.
    for (const entry of readdirSync(root, { withFileTypes: true })) {
      const skipped = UNPUBLISHED.get(entry.name)
      if (!skipped || entry.isFile()) continue
      if (entry.isSymbolicLink()) this.resolve(join(root, entry.name))
      visit(join(root, entry.name), skipped)
    }
  }

  /** The error for a path that cannot be published. `reason` continues the sentence. */
  refusal(path: string, reason: string): UserError {
    const { workspace, build } = this.#settings
    return new UserError(`${portablePath(workspace, path)} ${reason}, so it cannot be published.`, {
      hint: isWithin(build.out, path)
        ? 'Mend it, or leave it out with the exclude input.'
        : 'Mend or remove it.',
    })
  }
}

import { readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, isWithin, UserError } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { portablePath } from './paths.ts'

/** The source folders, with the names in each that are not published. */
const UNPUBLISHED = new Map([
  ['pages', /^[_.]/],
  ['public', /^\.git$/],
])

/** Decides which symbolic links may be published. */
export class Links {
  readonly #settings: Settings
  /** Real paths of the folders that a link may point into. */
  readonly #allowed: string[]

  constructor(settings: Settings) {
    const { workspace, build } = settings
    this.#settings = settings
    this.#allowed = [build.out, build.root, workspace].map((folder) => realpathSync.native(folder))
  }

  /** The real path that a link leads to. */
  resolve(path: string): string {
    const link = `is a link to ${readlinkSync(path)}`
    let target: string
    try {
      target = realpathSync.native(path)
    } catch (error) {
      throw this.refusal(
        path,
        codeOf(error) === 'ELOOP' ? 'is a link that loops' : `${link}, which does not exist`,
      )
    }
    const home = this.#allowed.find((folder) => isWithin(folder, target))
    if (!home) throw this.refusal(path, `${link}, which is outside the workspace`)
    // A checkout's credentials are kept there.
    if (portablePath(home, target).split('/').includes('.git'))
      throw this.refusal(path, `${link}, which is in .git`)
    return target
  }

  /** The build copies what a link among the sources points to, so the output no longer shows where that came from. */
  checkSources(): void {
    const { root } = this.#settings.build
    const visit = (folder: string, skipped: RegExp): void => {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isFile() || skipped.test(entry.name)) continue
        const path = join(folder, entry.name)
        if ((entry.isSymbolicLink() ? statSync(this.resolve(path)) : entry).isDirectory())
          visit(path, skipped)
      }
    }
    // Starting at the project takes in pages/ and public/ themselves, which may be links.
    for (const entry of readdirSync(root, { withFileTypes: true })) {
      const skipped = UNPUBLISHED.get(entry.name)
      if (!skipped || entry.isFile()) continue
      if (entry.isSymbolicLink()) this.resolve(join(root, entry.name))
      visit(join(root, entry.name), skipped)
    }
  }

  refusal(path: string, fault: string): UserError {
    const { workspace, build } = this.#settings
    return new UserError(`${portablePath(workspace, path)} ${fault}, so it cannot be published.`, {
      hint: isWithin(build.out, path)
        ? 'Mend it, or leave it out with the exclude input.'
        : 'Mend or remove it.',
    })
  }
}

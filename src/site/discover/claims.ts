// Keeps two outputs from taking one place in the out folder.
import { foldersAbove, UserError } from '../../support/index.ts'

interface Claim {
  path: string
  source: string
  isFolder: boolean
}

const OUTPUT_LIST = '.tsx-pages-outputs'

/** Refuses outputs that could not lie side by side on every file system, so that a site builds alike on all. */
export class OutputClaims {
  /** Lets paths differ by case alone. Set it only where the file system can, and before any claim. */
  isCaseSensitive = false
  /** Files, and the folders above them. */
  readonly #claims = new Map<string, Claim>()

  claim(output: string, source: string): void {
    let claim: Claim = { path: output, source, isFolder: false }
    for (;;) {
      const key = this.#keyOf(claim.path)
      if (key === OUTPUT_LIST) {
        throw new UserError(`${OUTPUT_LIST} is the name of the build's own list of outputs.`, {
          file: source,
          hint: 'Rename or remove the file.',
        })
      }
      const earlier = this.#claims.get(key)
      if (earlier) {
        if (earlier.isFolder && claim.isFolder && earlier.path === claim.path) return
        throw conflict(earlier, claim)
      }
      this.#claims.set(key, claim)
      const slash = claim.path.lastIndexOf('/')
      if (slash === -1) return
      claim = { path: claim.path.slice(0, slash), source, isFolder: true }
    }
  }

  /** Whether an output could be claimed. */
  isFree(output: string): boolean {
    if (this.#claims.has(this.#keyOf(output))) return false
    return [...foldersAbove([output])].every((folder) => {
      const claim = this.#claims.get(this.#keyOf(folder))
      return !claim || (claim.isFolder && claim.path === folder)
    })
  }

  release(output: string): void {
    this.#claims.delete(this.#keyOf(output))
  }

  #keyOf(path: string): string {
    return this.isCaseSensitive ? path : path.toLowerCase()
  }
}

function conflict(earlier: Claim, later: Claim): UserError {
  const sameSource = earlier.source === later.source
  const details = {
    file: later.source,
    hint: sameSource
      ? 'Give each of its routes() a path of its own.'
      : 'Rename or remove one of them.',
  }
  if (earlier.path === later.path && earlier.isFolder === later.isFolder) {
    const message = sameSource
      ? `${later.source} makes ${later.path} twice.`
      : `${earlier.source} and ${later.source} both make ${later.path}.`
    return new UserError(message, details)
  }
  const describe = ({ source, path, isFolder }: Claim): string =>
    `${source} makes the ${isFolder ? 'folder' : 'file'} ${path}`
  const cause = earlier.path === later.path ? '' : ', which differ only by case'
  return new UserError(`${describe(earlier)} and ${describe(later)}${cause}.`, details)
}

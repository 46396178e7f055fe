// Makes the project's path an input of a page whose output holds it.
//
// Asking for the path cannot be what makes it an input: every `path.resolve()` asks, and the cache
// has to work in a copy of the project.
import { pathToFileURL } from 'node:url'
import type { InputKinds, Inputs } from '../engine/index.ts'
import { withSlashes } from '../support/index.ts'

/** The kind of input. It has no subject. */
export const PROJECT_PATH = 'root'

const spellingsByRoot = new Map<string, string[]>()

export function noteProjectPath(
  { files, inputKinds }: { files: { root: string }; inputKinds: InputKinds },
  inputs: Inputs,
  output: string | Uint8Array,
): void {
  const searchable =
    typeof output === 'string'
      ? output
      : Buffer.from(output.buffer, output.byteOffset, output.byteLength)
  const holdsPath = spellingsOf(files.root).some((spelling) => searchable.includes(spelling))
  if (holdsPath) inputKinds.addTo(inputs, PROJECT_PATH, '')
}

/** The ways in which an output may write a path. */
function spellingsOf(root: string): string[] {
  if (!spellingsByRoot.has(root)) {
    const inJson = JSON.stringify(root).slice(1, -1)
    const inMarkup = root.replaceAll('&', '&amp;')
    const inUrl = pathToFileURL(root).pathname
    spellingsByRoot.set(root, [...new Set([root, withSlashes(root), inJson, inMarkup, inUrl])])
  }
  return spellingsByRoot.get(root)!
}

// Makes the project's path, or its folder's name, an input of a page whose output holds it.
//
// Asking for the path cannot be what makes it an input: every `path.resolve()` asks, and the cache
// has to work in a copy of the project.
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { InputKinds, Inputs } from '../engine/index.ts'
import { withSlashes } from '../support/index.ts'

/** The kinds of input. They have no subject. */
export const PROJECT_PATH = 'root'
export const PROJECT_NAME = 'root-name'

interface Project {
  files: { root: string }
  inputKinds: InputKinds
  /** If false, the folder's name in an output is a word like any other. */
  mayKnowPath: boolean
}

const spellingsByRoot = new Map<string, string[]>()

export function noteProjectPath(
  { files, inputKinds, mayKnowPath }: Project,
  inputs: Inputs,
  output: string | Uint8Array,
): void {
  const searchable =
    typeof output === 'string'
      ? output
      : Buffer.from(output.buffer, output.byteOffset, output.byteLength)
  const isInOutput = (text: string): boolean => searchable.includes(text)
  // Markup is full of slashes, which makes a search for text that starts with one slow.
  const holdsPath = (path: string): boolean => isInOutput(path.slice(1)) && isInOutput(path)
  if (spellingsOf(files.root).some(holdsPath)) inputKinds.addTo(inputs, PROJECT_PATH, '')
  if (mayKnowPath && spellingsOf(files.root).map(lastPartOf).some(isInOutput)) {
    inputKinds.addTo(inputs, PROJECT_NAME, '')
  }
}

const lastPartOf = (path: string): string => basename(path)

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

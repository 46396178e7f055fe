// Words esbuild's errors and warnings as ours, with the cause and the cure where we know them.
import type { Message } from 'esbuild'
import { UserError, type Problem } from '../../support/index.ts'
import { projectPath } from './files.ts'
import { preprocessorRecipe, tailwindRecipe } from './recipes.ts'
import type { AssetRequest } from './types.ts'

/** Captures the name of the package. */
const UNRESOLVED_PACKAGE = /^Could not resolve "((?:@[^/"]+\/)?[^./"][^/"]*)/
/** Captures the path of the file. */
const UNKNOWN_FILE_TYPE = /^No loader is configured for "[^"]*" files: (.*)/

export function toError(message: Message, { root, source }: AssetRequest): UserError {
  if (message.detail instanceof UserError) return message.detail
  const place = { file: source, ...placeOf(message, root) }
  const { text, location } = message

  // esbuild adds this import itself, so the line does not show it.
  if (text.includes('"react/jsx-runtime"') && !location?.lineText.includes('react/jsx-runtime')) {
    return new UserError('this browser script has JSX, and does not say which library runs it.', {
      ...place,
      hint:
        'The JSX of tsx-pages works only at build time. Install a library such as preact, and ' +
        'start the file with /** @jsxImportSource preact */. For React: npm install react',
    })
  }
  return new UserError(sentenceOf(message), { ...place, hint: hintFor(message) })
}

export function toWarning(message: Message, root: string): Problem {
  return { severity: 'warning', message: sentenceOf(message), ...placeOf(message, root) }
}

/** For a style sheet of the project that only Tailwind's own compiler understands. */
export function tailwindProblem(file: string, line: number): Omit<Problem, 'severity'> {
  const message = 'this style sheet needs Tailwind to compile it, which asset() does not do.'
  return { message, file, line, hint: tailwindRecipe(file) }
}

function hintFor({ text, notes }: Message): string | undefined {
  const unknownFile = UNKNOWN_FILE_TYPE.exec(text)?.[1]
  if (unknownFile !== undefined) return preprocessorRecipe(unknownFile)

  const name = UNRESOLVED_PACKAGE.exec(text)?.[1]
  if (name === undefined) return undefined
  if (name === 'tsx-pages' || notes.some((note) => note.text.includes('built into node'))) {
    return `${name} exists only at build time, and this file is bundled for browsers.`
  }
  // A note with a place is about the package.json of a package that is installed.
  const isInstalled = notes.some((note) => note.location)
  return isInstalled ? notes[0]!.text : `If it is a package, install it: npm install ${name}`
}

/** Our messages follow a file's name, so they start in lower case. They end with a full stop. */
function sentenceOf({ text }: Message): string {
  const lowered = text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())
  return /[.?]$/.test(lowered) ? lowered : `${lowered}.`
}

function placeOf({ location }: Message, root: string): Pick<Problem, 'file' | 'line' | 'column'> {
  if (!location) return {}
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).toString('utf8', 0, location.column).length + 1
  return { file: projectPath(root, location.file), line: location.line, column }
}

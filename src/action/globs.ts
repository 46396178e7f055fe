import * as glob from '@actions/glob'
import { withSlashes } from '../support/index.ts'

/** A pattern that matches just this path, whatever characters it holds. */
function literal(path: string): string {
  return withSlashes(path).replaceAll('\\', '\\\\').replace(/[*?[]/g, '[$&]')
}

export function hashFiles(workspace: string, files: string[]): Promise<string> {
  return glob.hashFiles(files.map(literal).join('\n'), workspace)
}

/** The absolute paths of the files that match, or are in a folder that does. A link not followed counts as a file. */
export async function matchFiles(
  folder: string,
  globs: string[],
  followSymbolicLinks: boolean,
): Promise<string[]> {
  const patterns = globs.map((pattern) =>
    pattern.replace(/^!?/, (negation) => `${negation}${literal(folder)}/`),
  )
  const globber = await glob.create(patterns.join('\n'), {
    followSymbolicLinks,
    matchDirectories: false,
  })
  return globber.glob()
}

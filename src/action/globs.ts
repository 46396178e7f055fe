// Matches and hashes files with @actions/glob, so that patterns mean what they do in other actions.
import * as glob from '@actions/glob'
import { withSlashes } from '../support/index.ts'

/** A pattern that matches just this path, whatever characters it holds. */
function literal(path: string): string {
  return withSlashes(path).replaceAll('\\', '\\\\').replace(/[*?[]/g, '[$&]')
}

export function hashFiles(workspace: string, files: string[]): Promise<string> {
  return glob.hashFiles(files.map(literal).join('\n'), workspace)
}

/**
 * The absolute paths of the files in `folder` that match, or are in a folder that matches.
 * A symbolic link that is not followed counts as a file.
 */
export async function matchFiles(
  folder: string,
  globs: string[],
  followSymbolicLinks: boolean,
): Promise<string[]> {
  const prefix = `${literal(folder)}/`
  const patterns = globs.map((pattern) =>
    pattern.startsWith('!') ? `!${prefix}${pattern.slice(1)}` : prefix + pattern,
  )
  const globber = await glob.create(patterns.join('\n'), {
    followSymbolicLinks,
    matchDirectories: false,
  })
  return globber.glob()
}

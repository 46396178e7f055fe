import { spawnSync } from 'node:child_process'
import { writeSync } from 'node:fs'
import { join } from 'node:path'

export const repository = join(__dirname, '..', '..')

/** Says that tests are doing without something. In CI that is a failure. */
export function doWithout(consequence, cause) {
  if (process.env.CI === 'true')
    throw new Error(`${cause}\nWith CI=true this is an error. Otherwise, ${consequence}.`)
  // Past jest, which shows nothing of a file whose tests are all skipped.
  writeSync(2, `\n*** WARNING: ${consequence}. ***\n${cause}\n\n`)
}

/** The path of a tool from scripts/tools.mjs, installed if need be, or undefined. */
export function findTool(name, consequence) {
  const script = join(repository, 'scripts', 'tools.mjs')
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, name], {
    encoding: 'utf8',
  })
  return status === 0 ? stdout.trim() : doWithout(consequence, stderr)
}

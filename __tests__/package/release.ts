// Builds the whole package, as `npm run dist` does, away from the repository's own dist/.
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, start } from '../rig/project.ts'

export const repository = join(__dirname, '..', '..')

/** Runs a command that must succeed, and gives its standard output. */
export async function run(command: string, args: string[], options = {}) {
  const { code, stdout, stderr } = await start(command, args, options).done
  if (code !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${code}:\n${stdout}${stderr}`)
  return stdout
}

const sources = [
  'src',
  'scripts',
  'examples',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'LICENSE',
]

/** What a build reads, in another folder. */
export function copySources(from = repository) {
  const folder = scratchFolder()
  for (const name of sources) cpSync(join(from, name), join(folder, name), { recursive: true })
  symlinkSync(join(repository, 'node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}

/** Returns a folder like a clone of the repository: package.json and dist/, and no node_modules. */
export async function release({ from = repository, node = process.execPath, memos = true } = {}) {
  const folder = scratchFolder()
  const script = `
    import { withoutMemos } from './scripts/bundle/memo.mjs'
    import { bundleRelease } from './scripts/bundle/release.mjs'
    if (${!memos}) withoutMemos()
    await bundleRelease(process.argv[1])`
  await run(node, ['--input-type=module', '-e', script, join(folder, 'dist')], { cwd: from })
  for (const name of ['package.json', 'LICENSE', '.gitattributes'])
    cpSync(join(repository, name), join(folder, name))
  return folder
}

export const tsc = (cwd: string, args: string[] = []) =>
  run(
    process.execPath,
    [join(repository, 'node_modules/typescript/bin/tsc'), '--noEmit', ...args],
    { cwd },
  )

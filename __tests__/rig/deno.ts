// Runs a script under Deno, from the npm package, with no network and a cache of its own.
import { scratchFolder, start } from './project.ts'

export function runDeno(args, cwd) {
  const env = { DENO_DIR: scratchFolder(), DENO_NO_UPDATE_CHECK: '1' }
  return start(process.execPath, [require.resolve('deno/bin.cjs'), ...args], { cwd, env }).done
}

// Rebuilds dist/ and the other generated files from nothing.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { hasNativeBinary } from './bundle/esbuild.mjs'
import { root } from './bundle/files.mjs'
import { withoutMemos } from './bundle/memo.mjs'
import { bundleRelease } from './bundle/release.mjs'

if (!hasNativeBinary) {
  console.error('dist/ carries esbuild for linux-x64, which is not installed here.')
  console.error('  Build dist/ on linux-x64, or see "On macOS and Windows" in docs/development.md.')
  process.exit(1)
}

execFileSync(process.execPath, [join(root, 'scripts', 'generate.mjs')], {
  cwd: root,
  stdio: 'inherit',
})
const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
withoutMemos()
await bundleRelease(dist)

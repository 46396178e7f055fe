// Runs the tests of our patches to Node on each version that we claim to support.
// `node scripts/test-nodes.mjs node-22` picks some, and `current` is the Node that runs this.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { tool } from './tools.mjs'

const NODES = ['node-20.19', 'node-22', 'node-24.0', 'node-24']
const TESTS = ['__tests__/tracking/', '__tests__/cache/inputs', '__tests__/cache/volatile']

const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
const cwd = fileURLToPath(new URL('..', import.meta.url))
const chosen = process.argv.slice(2)

const failed = []
for (const name of chosen.length > 0 ? chosen : NODES) {
  console.log(`\n== ${name}`)
  // The tests start the CLI with the Node that runs them.
  const node = name === 'current' ? process.execPath : tool(name)
  const { status } = spawnSync(node, [jest, ...TESTS], { cwd, stdio: 'inherit' })
  if (status !== 0) failed.push(name)
}
if (failed.length > 0) {
  console.error(`The tests failed on ${failed.join(', ')}.`)
  process.exitCode = 1
}

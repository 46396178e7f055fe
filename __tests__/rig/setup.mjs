// Tests run what users run: a fresh build of the package, laid out like a checkout with no node_modules.
import { cpSync, existsSync, mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bundle } from '../../scripts/bundle.mjs'

export default async function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tsx-pages-test-')))
  const checkout = join(scratch, 'checkout')
  await bundle(join(checkout, 'dist'))
  for (const file of ['package.json', 'action.yml'])
    if (existsSync(file)) cpSync(file, join(checkout, file))
  process.env.TEST_SCRATCH = scratch
  process.env.TEST_CHECKOUT = checkout
}

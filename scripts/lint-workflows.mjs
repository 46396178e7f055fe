// Runs actionlint and zizmor on every workflow and action. Their exceptions are in .github/, each with its reason.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from './bundle/files.mjs'
import { tool } from './tools.mjs'

const files = ['workflows', '.github/workflows'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.yml'))
    .map((name) => join(folder, name)),
)
const workflows = files.filter((file) => basename(file) !== 'action.yml')

const runs = {
  actionlint: ['-shellcheck', tool('shellcheck'), ...workflows],
  zizmor: [
    '--offline',
    '--quiet',
    '--persona=pedantic',
    '--strict-collection',
    '--config=.github/zizmor.yml',
    'action.yml',
    ...files,
  ],
}
for (const [name, args] of Object.entries(runs)) {
  if (spawnSync(tool(name), args, { cwd: root, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1
}

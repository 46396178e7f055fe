// Runs actionlint and zizmor on every workflow and action, and shellcheck on their scripts. The
// exceptions are in .github/, each with its reason.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from './bundle/files.mjs'
import { tool } from './tools.mjs'

const allFiles = ['workflows', '.github/workflows'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
)
const files = allFiles.filter((file) => file.endsWith('.yml'))
const workflows = files.filter((file) => basename(file) !== 'action.yml')

const runs = {
  actionlint: ['-shellcheck', tool('shellcheck'), ...workflows],
  shellcheck: allFiles.filter((file) => file.endsWith('.sh')),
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

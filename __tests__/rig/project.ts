// Makes a temporary project from an object, and runs the real CLI on it.
import { spawn } from 'node:child_process'
import * as fs from 'node:fs'
import { dirname, join, relative } from 'node:path'

/** A copy of this repository's package, freshly built, with no node_modules. */
export const checkout = process.env.TEST_CHECKOUT
export const cli = join(checkout, 'dist', 'cli.js')

export const scratchFolder = () => fs.mkdtempSync(join(process.env.TEST_SCRATCH, 'p-'))

/** Starts a command. `done` resolves to its exit code and what it printed. */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, NO_COLOR: '1', ...env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }))
  })
  return { child, output, done }
}

/** Every file under a folder, as sorted relative paths. */
export function listFiles(folder) {
  if (!fs.existsSync(folder)) return []
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort()
}

export async function project(files = {}, root = scratchFolder()) {
  const path = (name) => join(root, name)
  const site = {
    root,
    path,
    async write(name, content) {
      fs.mkdirSync(dirname(path(name)), { recursive: true })
      fs.writeFileSync(path(name), content)
    },
    remove: (name) => fs.rmSync(path(name), { recursive: true, force: true }),
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    exists: (name) => fs.existsSync(path(name)),
    /** The published files, relative to _site. */
    outputs: () => listFiles(path('_site')).filter((name) => name !== '.tsx-pages-outputs'),
    /** What the trash holds: for each path in the project, the texts that were taken from there. */
    trash() {
      const texts = {}
      for (const name of listFiles(path('.tsx-pages-trash'))) {
        const original = name.split('/').slice(1).join('/')
        if (original) (texts[original] ??= []).push(site.read(`.tsx-pages-trash/${name}`))
      }
      return texts
    },
    start: (args, env) => start(process.execPath, [cli, ...args], { cwd: root, env }),
    run: (args, env) => site.start(args, env).done,
    /** Runs `build --json`, and gives the report's fields with the exit code and stderr. */
    async tryBuild(args = [], env) {
      const { code, stdout, stderr } = await site.run(['build', '--json', ...args], env)
      return { code, stderr, ...(stdout ? JSON.parse(stdout) : {}) }
    },
    /** The same, for a build that must succeed. */
    async build(args, env) {
      const result = await site.tryBuild(args, env)
      if (result.code !== 0)
        throw new Error(`The build exited with ${result.code}:\n${result.stderr}`)
      return result
    },
    /** What CI has after a checkout and a cache restore: another folder, new mtimes, none of `without`. */
    async freshCheckout(without = ['_site']) {
      const copy = await project()
      fs.cpSync(root, copy.root, { recursive: true, verbatimSymlinks: true })
      without.forEach(copy.remove)
      return copy
    },
  }
  for (const [name, content] of Object.entries(files)) await site.write(name, content)
  return site
}

/** A make.ts that exports this configuration. */
export const makeScript = (config) => `export default ${JSON.stringify(config)}`

/** A rule that runs a line of shell. */
export const shell = (line, fields = {}) => ({ cmd: ['sh', '-c', line], ...fields })

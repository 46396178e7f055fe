// Runs a rule's command as a child process, and words its failure.
import { spawn as spawnDirectly } from 'node:child_process'
import { delimiter } from 'node:path'
import type { Failure } from '../../engine/index.ts'
import { codeOf, messageOf, UserError } from '../../support/index.ts'
import { stopTree } from '../../support/process-tree.ts'

export interface CommandOptions {
  cwd: string
  /** The folders in which its program, and those that it starts, are looked for. */
  path: string[]
  /** Sends the command's standard output to our standard error. */
  reserveStdout?: boolean
  signal: AbortSignal
}

/** On Windows, a package's program is a .cmd file, which needs a shell and that shell's quoting. */
const spawn =
  process.platform === 'win32' ? (require('cross-spawn') as typeof spawnDirectly) : spawnDirectly

const MAX_SHOWN = 300

const CAUSES: Record<string, string> = {
  ENOENT: 'no such program',
  EACCES: 'it is not executable',
  E2BIG: 'the arguments are too long',
}

function show(args: string[]): string {
  const line = args
    .map((arg) => (/^[\w@%+=:,./-]+$/.test(arg) ? arg : JSON.stringify(arg)))
    .join(' ')
  return `\`${line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line}\``
}

function cannotRun(args: string[], error: unknown): UserError {
  const isShellLine = codeOf(error) === 'ENOENT' && /\s/.test(args[0]!)
  const hint = isShellLine
    ? 'There is no shell: give the program and each argument as a string of its own.'
    : undefined
  return new UserError(
    `Cannot run ${show(args)}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`,
    { hint },
  )
}

/** Settles only when the command has ended, even if it is stopped, so that nothing writes later. */
export async function runCommand(
  args: string[],
  { cwd, path, reserveStdout, signal }: CommandOptions,
): Promise<void> {
  // Windows spells it Path.
  const pathVariable =
    Object.keys(process.env).find(
      (name) => /^path$/i.test(name) && process.env[name] === process.env.PATH,
    ) ?? 'PATH'
  let pid: number | undefined
  let stopping: Promise<void> | undefined
  const stop = (): void => {
    if (pid !== undefined)
      stopping = stopTree(pid, (signal.reason as Failure).cause as NodeJS.Signals)
  }
  signal.throwIfAborted()
  signal.addEventListener('abort', stop)
  const [code, killer] = await new Promise<[number | null, string | null]>((resolve, reject) => {
    const child = spawn(args[0]!, args.slice(1), {
      cwd,
      env: { ...process.env, [pathVariable]: path.join(delimiter), PWD: cwd },
      stdio: [0, reserveStdout ? 2 : 1, 2],
    })
    pid = child.on('error', reject).on('exit', (...ending) => resolve(ending)).pid
  })
    .catch((error: unknown) => Promise.reject(cannotRun(args, error)))
    .finally(() => signal.removeEventListener('abort', stop))
  await stopping
  signal.throwIfAborted()
  if (code === 0) return
  throw new UserError(
    `${show(args)} ${killer ? `was killed by ${killer}` : `exited with status ${code}`}.`,
  )
}

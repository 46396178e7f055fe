// The `init` command: writes a starter site, or only the workflow, and overwrites nothing.
import { existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { parseFlags } from '../library/flags.ts'
import { printableLine } from '../library/wording.ts'
import { findSourceFolder } from '../plugins/index.ts'
import { UserError } from '../support/index.ts'
import type { PreparedCommand } from './command.ts'
import { refreshEditorTypes, TYPES_FOLDER } from './editor-types.ts'
import { initFlags } from './flags.ts'
import { hasPlaceholder, hostRepository, PLACEHOLDER } from './host-repository.ts'
import { rivalsIn } from './rivals.ts'
import { hasSiteOfOurs, starterFiles, WORKFLOW_FILE, workflowOnly } from './starter.ts'
import { counted } from './summary.ts'
import { Terminal } from './terminal.ts'

export function prepare(args: string[]): PreparedCommand {
  const { positionals } = parseFlags(args, initFlags)
  if (positionals.length > 1) {
    throw new UserError(
      `init takes one folder, not ${positionals.length}. Put quotes around a name with spaces.`,
    )
  }
  return async () => init(resolve(positionals[0] ?? '.'), new Terminal())
}

function isFile(path: string): boolean {
  return existsSync(path) && !statSync(path).isDirectory()
}

/** Checked before anything is written, so that init does not stop halfway. */
function checkFolder(folder: string): void {
  if (!existsSync(folder)) return checkFolder(dirname(folder))
  if (!isFile(folder)) return
  throw new UserError(
    `${relative('.', folder)} is a file, and the site needs a folder of that name.`,
    {
      hint: 'Move it, or give init another folder.',
    },
  )
}

function shellWord(text: string): string {
  return /^[\w./\\:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** What gives away Markdown that can be published as it is, in a project with no site of ours. */
function existingContent(root: string): string | undefined {
  if (!existsSync(root) || isFile(root) || hasSiteOfOurs(root)) return undefined
  return findSourceFolder(root)?.sign
}

function init(root: string, terminal: Terminal): number {
  const content = existingContent(root)
  for (const folder of content ? [] : ['pages', 'public']) checkFolder(join(root, folder))
  const rivalOf = content ? (): undefined => undefined : rivalsIn(root)
  const repository = hostRepository()
  const sitemap = rivalOf('public/sitemap.xml') === undefined
  const files = [
    ...(content ? workflowOnly(repository) : starterFiles(root, { sitemap, repository })),
  ]
  for (const [name] of files) checkFolder(dirname(join(root, name)))
  const plan = files.map(([name, content]) => ({
    name,
    content,
    kept: lstatSync(join(root, name), { throwIfNoEntry: false }) ? name : rivalOf(name),
  }))

  for (const { name, content, kept } of plan) {
    if (kept === undefined) {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      writeFileSync(join(root, name), content, { flag: 'wx' })
    }
    terminal.say(
      kept
        ? `${terminal.paint('yellow', 'kept ')} ${printableLine(kept)}`
        : `${terminal.paint('dim', 'wrote')} ${name}`,
    )
  }

  refreshEditorTypes(root)
  if (content) terminal.say(`\nFound ${printableLine(content)}, which needs only the workflow.`)

  const written = counted(plan.filter(({ kept }) => kept === undefined).length, 'file')
  const folder = printableLine(relative('.', root))
  const steps = [
    ...(folder ? [`cd ${shellWord(folder)}`] : []),
    `tsx-pages serve${content ? ' --source auto' : ''}`,
  ]
  terminal.say(`\n${terminal.paint('green', `Wrote ${written}.`)} To see the site:\n`)
  for (const step of steps) terminal.say(`  ${terminal.paint('cyan', step)}`)
  terminal.say(
    '\nTo publish it, push it to GitHub, with Settings > Pages > Source set to GitHub Actions.',
  )
  const wrote = (file: string): boolean => plan.some(({ name, kept }) => name === file && !kept)
  if (wrote(WORKFLOW_FILE) && hasPlaceholder(repository)) {
    const advice =
      `Before you push, open ${WORKFLOW_FILE}, and in "uses: ${repository}/..." replace ` +
      `${PLACEHOLDER} with the GitHub account that hosts tsx-pages.`
    terminal.say(terminal.paint('yellow', advice))
  }
  if (!content && !wrote('tsconfig.json'))
    terminal.say(
      `For JSX types in your editor, have "${TYPES_FOLDER}" in tsconfig.json's typeRoots.`,
    )
  return 0
}

// `processCommandLine`, for a script that Node or Deno runs directly.
import { basename } from 'node:path'
import { Failure, type BuildEvent } from '../engine/index.ts'
import {
  addProblems,
  addResults,
  describeRules,
  emptyReport,
  NO_DEFAULT_TARGETS,
  reserveStdout,
} from '../project/index.ts'
import type { BuilderOptions, Logger } from '../rules/index.ts'
import { describeProblem, messageOf } from '../support/index.ts'
import { parseRuleFlags, ruleHelp, type RuleFlags } from './flags.ts'
import { Session, SILENT } from './session.ts'
import { dryRunListing, jsonReport, printable, printableLine, targetList } from './wording.ts'

/** The script is about to call `process.exit`, which would cut a long text short. */
async function print(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text) await new Promise((resolve) => stream.write(text, resolve))
}

/** `log` needs -v, and `warn` is silenced by -q. */
function loggerFor(logger: Logger, { verbose, quiet }: RuleFlags): Logger {
  return {
    error: (...values) => logger.error(...values),
    warn: (...values) => (quiet ? SILENT : logger).warn(...values),
    log: (...values) => (verbose ? logger : SILENT).log(...values),
  }
}

function announce(event: BuildEvent, logger: Logger, { explain }: RuleFlags): void {
  if (event.type !== 'start') return
  const line = printableLine(`Building ${event.target}${explain ? `: ${event.reason}` : ''}`)
  if (explain) process.stderr.write(`${line}\n`)
  else logger.log(line)
}

/** `getOptions` may run the script's code, so it is not called for --help or a wrong flag. */
export async function runCommandLine(
  root: string,
  args: string[],
  scriptName: string | undefined,
  getOptions: () => Promise<BuilderOptions>,
): Promise<number> {
  let flags: RuleFlags
  try {
    flags = parseRuleFlags(args)
  } catch (error) {
    await print(process.stderr, `${printable(messageOf(error))}\n`)
    return 2
  }
  if (flags.help) {
    await print(process.stdout, ruleHelp(scriptName ?? basename(process.argv[1] ?? 'make.ts')))
    return 0
  }

  const report = emptyReport()
  const jobs = flags.concurrency === 'serial' ? 1 : flags.jobs
  const release = flags.json ? reserveStdout() : undefined
  let session: Session | undefined
  let failure: Failure | undefined
  try {
    const options = await getOptions()
    const defaults = options.defaultTargetNames ?? []
    const targets = flags.targets.length > 0 ? flags.targets : defaults
    const logger = loggerFor(options.logger ?? console, flags)
    session = new Session(root, options, {
      force: flags.force,
      dryRun: flags.dryRun,
      jobs,
      onEvent: (event) => announce(event, logger, flags),
      logger,
      reserveStdout: flags.json,
      hasAllRules: true,
      isWhole: flags.targets.length === 0,
    })
    if (flags.list)
      await print(process.stdout, targetList(describeRules(session.ruleSet, defaults), flags.list))
    else if (targets.length === 0) addProblems(report, [NO_DEFAULT_TARGETS])
    else await session.build(targets, [])
  } catch (error) {
    failure = Failure.behind(error)
    if (!failure) addProblems(report, [{ severity: 'error', message: messageOf(error) }])
  }
  release?.()
  if (session?.context) addResults(report, session.context.engine, failure)
  if (flags.dryRun && !flags.json) await print(process.stdout, dryRunListing(report))
  const shown = report.problems.filter(({ severity }) => severity === 'error' || !flags.quiet)
  await print(
    process.stderr,
    shown.map((problem) => `${printable(describeProblem(problem))}\n`).join(''),
  )
  if (flags.json) await print(process.stdout, jsonReport(report))
  return report.exitCode
}

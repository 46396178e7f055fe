// Joins an engine to a script's rules. A project's build and a standalone Builder both start here.
import { Engine, type Cache, type EngineOptions } from '../engine/index.ts'
import { RuleContext } from './context.ts'
import { RuleProvider } from './provider.ts'
import type { RuleSet } from './rule-set.ts'
import type { Script } from './script.ts'

const TIMEOUT_HINT =
  'Work that takes so long belongs in a rule of make.ts, ' +
  'with always: true if it asks a server or git.'

/** An engine whose first provider of targets is the rules. More providers may be added. */
export function createEngine(
  cache: Cache,
  ruleSet: RuleSet,
  script: Script,
  options: EngineOptions,
): { engine: Engine; rules: RuleProvider } {
  const jobs = ruleSet.options.concurrencyMode === 'serial' ? 1 : options.jobs
  const engine = new Engine(cache, { ...options, jobs, timeoutHint: TIMEOUT_HINT })
  const rules = new RuleProvider(new RuleContext(engine, ruleSet, script))
  engine.addProvider(rules)
  return { engine, rules }
}

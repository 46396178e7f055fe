// One rule on its way through a build, as the freshness check and the run both see it.
import type { Node } from '../engine/index.ts'
import type { RuleContext } from './context.ts'
import type { PrereqBuilder, Prereqs } from './prereqs/prereqs.ts'
import type { Rule } from './rule-set.ts'

export interface RuleTask {
  context: RuleContext
  rule: Rule
  node: Node
  /** Its listed prerequisites, which have been built. */
  prereqs: Prereqs
  /** Builds those that it asks for as it runs. */
  prereqBuilder: PrereqBuilder
}

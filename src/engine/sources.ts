import type { Engine, Targets } from './engine.ts'
import { MISSING } from './files.ts'
import { Node, type Built } from './graph.ts'
import { UserError } from './problem.ts'
import { didYouMean } from './suggest.ts'

/** A name that no rule makes must be a file or folder that is already there. */
export function checkSource(engine: Engine, node: Node): Built {
  const fingerprint = engine.cache.files.deepContent(node.name)
  if (fingerprint !== MISSING) return { fingerprint }
  const name = JSON.stringify(node.name)
  const suggestion = didYouMean(
    node.name,
    engine.targets.flatMap((targets) => [...targets.names()]),
  )
  throw new UserError(
    node.parent instanceof Node
      ? `The prerequisite ${name} does not exist, and no rule makes it.${suggestion}`
      : `Unknown target ${name}: no rule makes it, and there is no such file.${suggestion}`,
  )
}

export function sources(engine: Engine): Targets {
  const task = (node: Node): Built => checkSource(engine, node)
  return { find: (name) => [name, task], names: () => [] }
}

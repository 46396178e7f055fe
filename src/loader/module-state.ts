// Decides which modules and packages may hold module state, and what follows for their pages.
//
// In `cached ??= readFileSync(path)`, only the first page reads the file. So whatever a page reads
// counts for every page that shares module state with it, and such pages render one at a time.
import type { InputKinds } from '../engine/index.ts'
import { hasCalledRule } from '../rules/index.ts'
import { HELD, Package, type Unit } from '../tracking/index.ts'
import type { Position } from './compiler/compiled.ts'
import { Module } from './module.ts'

/** The input `held:WHERE\0KEY` is the input KEY, with the place that may hold what was read. */
export function defineHeldInput(inputKinds: InputKinds): void {
  inputKinds.define(HELD, {
    fingerprint: (_where, key) => inputKinds.fingerprint(key),
    describe: (where, key) =>
      `${inputKinds.describe(key)}, and ${where} may hold that in module state`,
  })
}

/** The units that one import's bindings may belong to: its own, and those that it re-exports. */
export function exportersOf(module: Module, at: number): Unit[] {
  const units = new Set(module.links[at]!.units)
  for (const unit of units) {
    if (!(unit instanceof Module)) continue
    unit.compiled.imports.forEach(({ isReexported }, index) => {
      if (isReexported) for (const exporter of unit.links[index]!.units) units.add(exporter)
    })
  }
  return [...units]
}

/** Whether calling code that a unit reaches can give a value with state of its own. */
function canMakeState(unit: Unit): boolean {
  return [...unit.reach()].some(
    (reached) =>
      reached instanceof Package ||
      (reached instanceof Module && reached.compiled.state.makesState),
  )
}

/** Call it once for a module, when all that the module imports has been fetched. */
export function inferModuleState(module: Module): void {
  const { state, imports, isCommonJs } = module.compiled
  const hold = (position: Position | undefined, writesAnywhere = false): void => {
    if (!position || (module.state === 'always' && (module.writesAnywhere || !writesAnywhere)))
      return
    module.mayHoldState(module.lineAt(position), writesAnywhere)
  }
  if (isCommonJs) module.mayHoldState(module.file)
  hold(state.holdsState)
  hold(state.writesAnywhere, true)
  if (state.runsCode && canMakeState(module)) hold(state.runsCode)

  imports.forEach((imported, at) => {
    const exporters = exportersOf(module, at)
    const packages = exporters.filter((unit) => unit instanceof Package)
    const modules = exporters.filter((unit) => unit instanceof Module)
    // A function of the project can return whatever it was handed, so all of the imports count.
    if (imported.calledAt && modules.length > 0 && canMakeState(module)) hold(imported.calledAt)
    if (packages.length === 0) return
    hold(imported.instanceAt)
    hold(imported.handedObjectAt, true)
    for (const unit of packages) {
      if (imported.isUsedAsStore) unit.mayHoldState(unit.label)
      if (imported.isUsedAsValue || imported.isReexported) unit.allowCallbacks()
    }
  })
}

/** Whether a module's pages can change nothing that another page sees. */
export function isIndependent(entry: Module): boolean {
  return [...entry.reach()].every((unit) => {
    if (unit.state !== 'none') return false
    const compiled = unit instanceof Module ? unit.compiled : undefined
    return !compiled?.usesDynamicImport && !compiled?.state.reorders
  })
}

/**
 * What a rule's function reads counts only for the rule, yet a package that it called may hold it.
 * So a page that uses such a package is rendered once more, by the next build.
 */
export function distrustRulesPackages(units: Iterable<Unit>): void {
  if (!hasCalledRule()) return
  for (const unit of units) {
    if (unit instanceof Package && unit.isUsedByScript)
      unit.inputs.addVolatile(`${unit.label}, in which a rule may have left module state`)
  }
}

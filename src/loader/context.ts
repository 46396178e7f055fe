// What the linker and the code for packages need from the loader that they work for.
import type { Files, InputKinds, Inputs } from '../engine/index.ts'
import type { Globals, PatchLevel, Unit } from '../tracking/index.ts'
import type { ModuleNamespace } from './library.ts'
import type { Module } from './module.ts'
import type { Places } from './places.ts'
import type { Resolver } from './resolver.ts'

/** loader.ts describes each member. */
export interface LoaderContext {
  readonly files: Files
  readonly inputKinds: InputKinds
  readonly resolver: Resolver
  readonly code: Inputs
  readonly globals: Globals
  readonly places: Places
  readonly isForScript: boolean
  readonly translators: ReadonlyMap<string, unknown>
  fetch(file: string): Module
  watch(level: PatchLevel): void
  served(name: string, create: (name: string) => ModuleNamespace): ModuleNamespace
  evaluating<T>(unit: Unit, work: () => T): T
  noteCode(unit: Unit, key: string, fingerprint?: string): void
}

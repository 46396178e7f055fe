// Records what a project's code reads, so that a page has to declare nothing.
//
// While a page renders or a module loads, one `Recording` is the ambient context. The patches to
// Node in patches/ tell it of each file, variable or look at the clock, and it makes them inputs.
export { callingFiles, GENERATED, isOurFile, NODE } from './call-stack.ts'
export { Globals } from './globals.ts'
export { defineMachineInput, defineMetadataInputs } from './input-kinds.ts'
export { MACHINE } from './machine-facts.ts'
export { Package } from './package.ts'
export { isScratch, pathsWrittenFor } from './patches/files.ts'
export { watch, type PatchLevel } from './patches/install.ts'
export { observe, patch } from './patches/patch.ts'
export { noteProjectPath } from './project-path.ts'
export {
  Budget,
  currentRecording,
  loadingPackage,
  noteFilesRead,
  notePath,
  Recording,
  untracked,
  type RecordedLoader,
  type RecordedTask,
  type RequireCall,
} from './recording.ts'
export { HELD, Unit } from './unit.ts'
export {
  hintForPackages,
  isVolatile,
  LISTED,
  outside,
  PURE,
  type VolatileKind,
} from './volatile-kinds.ts'

// Records what a project's code reads: the one ambient context, and the patches to Node.
export { callingFiles, GENERATED, isOurFile, NODE } from './call-stack.ts'
export { Globals } from './globals.ts'
export { Package } from './package.ts'
export { isScratch, pathsWrittenFor } from './patches/files.ts'
export { watch } from './patches/install.ts'
export { defineMachineInput, noteProjectPath } from './patches/machine.ts'
export { observe, patch } from './patches/patch.ts'
export {
  currentRecording,
  loadingPackage,
  noteFilesRead,
  notePath,
  Recording,
  untracked,
  type RecordedTask,
} from './recording.ts'
export { HELD, Unit } from './unit.ts'
export { hintForPackages, LISTED, outside, PURE, type VolatileKind } from './volatile-kinds.ts'

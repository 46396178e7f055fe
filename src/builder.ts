// What `import … from 'tsx-pages/builder'` gives.
export type {
  BuildContext,
  BuilderOptions,
  BuildFunction,
  BuildResult,
  BuildRule,
  BuildTrace,
  Logger,
  MiniBuilder,
  TargetType,
} from './rules/index.ts'
export { BuildError } from './engine/index.ts'
export { Builder, Builder as default } from './library/index.ts'
export {
  cpR,
  cpRReplacing,
  makeRemoved,
  mkParentDirs,
  mtimeR,
  splitPath,
  touchDir,
} from './library/fs-util.ts'

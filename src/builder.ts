export type * from './engine/build-rule.ts'
export { BuildError } from './engine/failure.ts'
export { Builder, Builder as default } from './library/builder.ts'
export {
  cpR,
  cpRReplacing,
  makeRemoved,
  mkParentDirs,
  mtimeR,
  splitPath,
  touchDir,
} from './library/fs-util.ts'

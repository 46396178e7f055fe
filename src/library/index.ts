// The Builder, and the other functions that a script can call with no site.
export { build } from './build.ts'
export { Builder } from './builder.ts'
export { emit, loaders } from './loaders.ts'

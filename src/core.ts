// The root of the bundle. The small files beside dist/core.js each call one of these, and nothing loads before that.
export { library } from './entries.ts'

export function cli(): Promise<void> {
  return (require('./cli/main.ts') as typeof import('./cli/main.ts')).main()
}

export function action(): Promise<void> {
  return (require('./action/main.ts') as typeof import('./action/main.ts')).main()
}

export function worker(): void {
  ;(require('./project/worker.ts') as typeof import('./project/worker.ts')).main()
}

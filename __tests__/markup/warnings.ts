import { setMarkupHooks } from '../../src/markup/index.ts'

/** Collects the warnings of each test in the file. A warning that a test does not take fails it. */
export function collectWarnings() {
  const warnings = []
  beforeEach(() => setMarkupHooks({ warn: (message) => warnings.push(message), checkScript() {} }))
  afterEach(() => expect(warnings.splice(0)).toEqual([]))
  return () => warnings.splice(0)
}

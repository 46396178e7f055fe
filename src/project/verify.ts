import type { Problem } from '../support/index.ts'

const MAX_NAMED = 50

/** Compares the outputs of a cached build with those of a clean one. */
export function differences(cached: Map<string, string>, clean: Map<string, string>): Problem[] {
  const paths = [...new Set([...cached.keys(), ...clean.keys()])]
    .filter((path) => cached.get(path) !== clean.get(path))
    .sort()
  const problems = paths.slice(0, MAX_NAMED).map((path): Problem => {
    const how = !cached.has(path)
      ? 'is made only by'
      : !clean.has(path)
        ? 'is not made by'
        : 'differs from'
    return { severity: 'error', message: `${path} ${how} a clean build.`, target: path }
  })
  if (paths.length > MAX_NAMED)
    problems.push({ severity: 'error', message: `${paths.length - MAX_NAMED} more files differ.` })
  const last = problems.at(-1)
  if (last)
    last.hint =
      'Look for the clock, random numbers, state that one page leaves for another, or an input that a rule does not list. Then build with --force.'
  return problems
}

import { resolve } from 'node:path'
import { Rebuilder } from '../../src/cli/serve/rebuilder.ts'
import { emptyReport } from '../../src/project/report.ts'

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

/** A rebuilder whose builds take a second, make `target`, and see whatever `during` changes. */
function started(target, during) {
  const seen = { builds: 0, warnings: [] }
  const change = (name) => rebuilder.changed(resolve(name), Date.now())
  const build = async () => {
    seen.builds++
    await new Promise((done) => setTimeout(done, 1000))
    during(change, seen.builds)
    return { ...emptyReport(), built: [{ target, reason: '', ms: 0 }] }
  }
  const rebuilder = new Rebuilder(resolve('.'), resolve('_site'), build, ({ file }) =>
    seen.warnings.push(file),
  )
  rebuilder.start()
  return { seen, change, settle: () => jest.advanceTimersByTimeAsync(60_000) }
}

test('a burst of changes is one build', async () => {
  const { seen, change, settle } = started('_site/index.html', () => {})
  await settle()
  for (const name of ['a', 'b', 'c']) change(name)
  await settle()
  expect(seen.builds).toBe(2)
})

test("a rule's write to its own target starts no build", async () => {
  const { seen, settle } = started('pages/made.md', (change) => change('pages/made.md'))
  await settle()
  expect(seen).toEqual({ builds: 1, warnings: [] })
})

test("a rule's writes inside its folder target start no build", async () => {
  const { seen, settle } = started('data', (change, builds) => change(`data/deep/${builds}.json`))
  await settle()
  expect(seen).toEqual({ builds: 1, warnings: [] })
})

test('a save beside a folder target, during a build, starts another', async () => {
  const { seen, settle } = started('data', (change, builds) => builds === 1 && change('data.md'))
  await settle()
  expect(seen).toEqual({ builds: 2, warnings: [] })
})

test('a file that every build writes is learnt once, and still counts when the user saves it', async () => {
  const { seen, change, settle } = started('stamp', (change) => change('stamp.txt'))
  await settle()
  expect(seen).toEqual({ builds: 3, warnings: ['stamp.txt'] })
  change('pages/a.md')
  await settle()
  expect(seen).toEqual({ builds: 4, warnings: ['stamp.txt'] })
  change('stamp.txt')
  await jest.advanceTimersByTimeAsync(10)
  expect(seen.builds).toBe(5)
})

test('someone who saves during each of several slow builds gets the last save built', async () => {
  const { seen, settle } = started(
    '_site/index.html',
    (change, builds) => builds <= 6 && change('pages/_layout.tsx'),
  )
  await settle()
  expect(seen).toEqual({ builds: 7, warnings: [] })
})

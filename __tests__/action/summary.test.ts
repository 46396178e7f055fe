import { renderSummary } from '../../src/action/summary.ts'
import { emptyReport } from '../../src/project/report.ts'

test("the summary of a huge site stays under GitHub's limit, and says how much it left out", () => {
  const long = '&'.repeat(2000)
  const targets = Array(5000).fill({ target: long, reason: long, ms: 1 })
  const report = {
    ...emptyReport(),
    built: targets,
    restored: targets,
    removed: Array(5000).fill(long),
  }
  const summary = renderSummary(
    { report },
    Array(5000).fill({ severity: 'warning', message: long }),
    [],
  )
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
  expect(summary).toContain('and 4900 more')
})

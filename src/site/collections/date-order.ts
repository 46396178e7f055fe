// Makes `sort` cheap on a long list of entries, where it sorts by date.
//
// A layout may sort all the posts once for every page. The list's order by date is known, so that is
// tried first: the page's own comparator confirms it with one call for each entry, where a sort
// takes about ten. If it disagrees anywhere, the array is sorted as usual. So the result is always
// that of the built-in sort, for any comparator that is consistent.
import type { List } from './list.ts'
import type { Entry } from './types.ts'

type Compare = (a: Entry, b: Entry) => number

const MIN_LENGTH = 100

export function speedUpSortByDate(entries: Entry[], list: List): void {
  if (entries.length < MIN_LENGTH) return
  function toSorted(this: Entry[], compare?: Compare): Entry[] {
    return inDateOrder(this, compare, list) ?? Array.prototype.toSorted.call(this, compare)
  }
  function sort(this: Entry[], compare?: Compare): Entry[] {
    const sorted = inDateOrder(this, compare, list)
    if (!sorted) return Array.prototype.sort.call(this, compare)
    for (let at = 0; at < sorted.length; at++) this[at] = sorted[at]!
    return this
  }
  const method = { writable: true, configurable: true }
  Object.defineProperties(entries, {
    sort: { value: sort, ...method },
    toSorted: { value: toSorted, ...method },
  })
}

/** Undefined unless the comparator puts the newest first, or the oldest. */
function inDateOrder(
  entries: Entry[],
  compare: Compare | undefined,
  list: List,
): Entry[] | undefined {
  if (typeof compare !== 'function' || entries.length !== list.rows.length) return undefined
  for (const sort of ['-date', 'date']) {
    const order = list.orderBy(sort)
    if (isSortedOrder(order, entries, compare)) return order.map((at) => entries[at]!)
  }
  return undefined
}

/** Whether a stable sort would take the entries from these positions, in turn. */
function isSortedOrder(order: number[], entries: Entry[], compare: Compare): boolean {
  for (let step = 1; step < order.length; step++) {
    const first = order[step - 1]!
    const second = order[step]!
    const a = entries[first]
    const b = entries[second]
    if (a === undefined || b === undefined) return false
    // The built-in sort only ever asks whether a later item goes before an earlier one. Asking the
    // same gives its result even for `a.date < b.date ? 1 : -1`, which is inconsistent on ties.
    const isInOrder = first < second ? compare(b, a) >= 0 : compare(a, b) < 0
    if (!isInOrder) return false
  }
  return true
}

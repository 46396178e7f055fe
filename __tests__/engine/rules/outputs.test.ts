import * as fs from 'node:fs'
import { listFiles } from '../../rig/project.ts'
import { joining, listing, read, workshop, write } from './workshop.ts'

/** Makes `gen/NAME` for each word in `in`, and then fails if one is "fail". */
const generating = (fields = {}) => ({
  targetType: 'directory',
  prereqs: ['in'],
  invoke() {
    for (const name of read('in').split(' ')) write(`gen/${name}`, name)
    if (read('in').includes('fail')) throw new Error('broken')
  },
  ...fields,
})

describe('a missing output', () => {
  test('comes back with its bytes and mode, and its dependents stay', async () => {
    const shop = await workshop({ in: '' })
    const bytes = Buffer.alloc(5 << 20, 'é\0x')
    const rules = {
      'bin/t': { prereqs: ['in'], invoke: () => write('bin/t', bytes, { mode: 0o750 }) },
      out: listing('bin/t'),
    }
    await shop.make(rules)
    shop.remove('bin')
    expect((await shop.make(rules)).ran).toEqual([])
    expect([fs.readFileSync('bin/t').equals(bytes), shop.mode('bin/t')]).toEqual([true, 0o750])
  })

  test.each(['gen', 'gen/sub', 'gen/sub/run'])(
    '%s comes back with its modes, links and empty folders',
    async (gone) => {
      const shop = await workshop({ in: '' })
      const invoke = () => {
        write('gen/sub/run', 'R', { mode: 0o700 })
        fs.mkdirSync('gen/sub/empty', { mode: 0o711 })
        fs.symlinkSync('sub/run', 'gen/link')
      }
      await shop.make({ gen: generating({ invoke }) })
      const fresh = await shop.freshCheckout([gone])
      expect((await fresh.make({ gen: generating({ invoke }) })).ran).toEqual([])
      expect([fresh.mode('gen/sub/run'), fresh.mode('gen/sub/empty')]).toEqual([0o700, 0o711])
      expect([fs.readlinkSync('gen/link'), fresh.read('gen/link')]).toEqual(['sub/run', 'R'])
    },
  )

  test.each([
    ['cache: false', { ...joining('in'), cache: false }],
    ['no prerequisites', joining()],
  ])('is made again by a rule with %s, which is otherwise up to date', async (_, out) => {
    const shop = await workshop({ in: 'x' })
    await shop.make({ out })
    expect((await shop.make({ out })).ran).toEqual([])
    shop.remove('out')
    expect((await shop.make({ out })).why).toEqual({ out: 'its output was missing' })
  })

  test('is not restored if its input has changed', async () => {
    const shop = await workshop({ in: '1' })
    await shop.make({ out: joining('in') })
    shop.remove('out')
    await shop.write('in', '2')
    await shop.make({ out: joining('in') })
    expect(shop.read('out')).toBe('2')
  })
})

describe('a folder rule that reruns', () => {
  test.each([
    [{ targetType: 'directory' }, [], /gen\/a, gen\/sub\/b are in the trash/],
    [{ targetType: 'directory', clean: true }, [], /^$/],
    [{ targetType: 'auto', clean: true }, [], /^$/],
    [
      { targetType: 'auto' },
      ['a', 'sub/b'],
      /did not write gen\/a, gen\/sub\/b,[^]*clean: false[^]*clean: true/,
    ],
    [{ targetType: 'directory', clean: false }, ['a', 'sub/b'], /^$/],
    [{ targetType: 'directory', cache: false }, ['a', 'sub/b'], /^$/],
  ])('with %j, of the files that it no longer makes, keeps %j', async (fields, kept, warning) => {
    const shop = await workshop({ in: 'a sub/b edited' })
    const rules = { gen: generating(fields) }
    await shop.make(rules)
    await shop.write('gen/mine', '')
    await shop.write('gen/edited', 'by hand')
    await shop.write('in', 'c')
    expect((await shop.make(rules)).warnings.join('')).toMatch(warning)
    expect(listFiles('gen')).toEqual([...kept, 'c', 'edited', 'mine'].sort())
    expect(Object.keys(shop.trash())).toEqual(kept.length > 0 ? [] : ['gen/a', 'gen/sub/b'])
    expect((await shop.make(rules)).ran).toEqual([])
  })

  test('finds no folder, as in a clean build', async () => {
    const shop = await workshop({ 'src/a': '1' })
    const rules = { gen: { prereqs: ['src'], cmd: ['cp', '-r', 'src', 'gen'] } }
    await shop.make(rules)
    await shop.write('src/a', '2')
    await shop.make(rules)
    expect([listFiles('gen'), shop.read('gen/a')]).toEqual([['a'], '2'])
  })

  test('gets its files back if it fails, and the next run clears those of both', async () => {
    const shop = await workshop({ in: 'a sub/b' })
    const rules = { gen: generating() }
    await shop.make(rules)
    await shop.write('in', 'fail')
    await shop.failure(rules)
    expect(listFiles('gen')).toEqual(['a', 'fail', 'sub/b'])
    await shop.write('in', 'c')
    await shop.make(rules)
    expect(listFiles('gen')).toEqual(['c'])
  })

  test("does not take the files of a folder that is new among its outputs for its last run's", async () => {
    const shop = await workshop({ in: 'a', 'src/mine': 'text' })
    await shop.make({ gen: generating() })
    const invoke = () => (write('gen/a', ''), write('src/mine', read('src/mine').toUpperCase()))
    for (const text of ['b', 'c']) {
      await shop.write('in', text)
      await shop.make({ gen: generating({ outputs: ['src'], invoke }) })
    }
    expect(shop.read('src/mine')).toBe('TEXT')
  })

  test('leaves alone a folder that it only shares its name with', async () => {
    const shop = await workshop({ in: 'snapshot', 'gen/source': '' })
    const rules = { gen: generating({ targetType: 'auto' }) }
    await shop.make(rules)
    await shop.write('in', 'other')
    await shop.make(rules)
    expect(listFiles('gen')).toEqual(['other', 'snapshot', 'source'])
  })
})

describe("other rules' files in a rule's folder", () => {
  const rules = {
    out: { targetType: 'directory', cmd: ['mkdir', '-p', 'out'] },
    'out/a': { prereqs: ['a', 'out'], cmd: ['cp', 'a', 'tdb:target'] },
    'out/deep/b': { prereqs: ['b', 'out'], cmd: ['cp', 'b', 'tdb:target'] },
    archive: listing('out'),
  }
  const serial = [Object.keys(rules), { concurrencyMode: 'serial' }]

  test('disturb neither that rule nor each other, but count for what depends on the folder', async () => {
    const shop = await workshop({ a: '', b: '' })
    await shop.make(rules, ...serial)
    expect((await shop.make(rules, ...serial)).ran).toEqual([])
    await shop.write('b', 'new')
    expect((await shop.make(rules, ...serial)).ran).toEqual(['out/deep/b', 'archive'])
  })
})

describe('several outputs', () => {
  const split = {
    prereqs: ['in'],
    invoke: () => ['a', 'b', 'sub/c'].forEach((name, at) => write(name, read('in')[at])),
  }
  const all = (shop) => ['a', 'b', 'sub/c'].map(shop.read).join('')
  const forms = {
    'by `outputs`': { a: { ...split, outputs: ['b', 'sub/c'] } },
    'by `outputs` of a rule that is no file': { split: { ...split, outputs: ['a', 'b', 'sub/c'] } },
    "by TDBuilder's workaround": {
      a: split,
      b: { prereqs: ['a'] },
      'sub/c': { prereqs: ['b'], targetType: 'file' },
    },
  }

  describe.each(Object.entries(forms))('%s', (_, rules) => {
    test('are made by one run, and all come back on a fresh checkout', async () => {
      const shop = await workshop({ in: '123' })
      expect((await shop.make(rules, ['b', 'sub/c', 'a'])).ran).toHaveLength(1)
      const fresh = await shop.freshCheckout(['a', 'b', 'sub'])
      expect((await fresh.make(rules, ['b'])).ran).toEqual([])
      expect(all(fresh)).toBe('123')
    })

    test('are each watched', async () => {
      const shop = await workshop({ in: '123' })
      await shop.make(rules)
      shop.remove('b')
      expect((await shop.make(rules)).ran).toEqual([])
      await shop.write('sub/c', 'tampered')
      expect((await shop.make(rules)).ran).toHaveLength(1)
      expect(all(shop)).toBe('123')
    })
  })

  test('a dependent of one does not rerun for another', async () => {
    const shop = await workshop({ in: '123' })
    const rules = { ...forms['by `outputs`'], x: joining('b'), y: joining('sub/c') }
    await shop.make(rules)
    await shop.write('in', '923')
    expect((await shop.make(rules)).ran).toEqual(['a'])
    await shop.write('in', '929')
    expect((await shop.make(rules)).ran).toEqual(['a', 'y'])
  })

  test('the workaround holds for a group added after the run', async () => {
    const shop = await workshop({ in: '123' })
    await shop.make({ a: split })
    const fresh = await shop.freshCheckout(['a', 'b'])
    await fresh.make({ a: split, b: { prereqs: ['a'] } }, ['b'])
    expect(fresh.read('b')).toBe('2')
  })

  test('the workaround holds for a file that the run found as it should be', async () => {
    const shop = await workshop({ in: '', b: 'B' })
    const invoke = () => (write('a', 'A'), fs.existsSync('b') || write('b', 'B'))
    const rules = { a: { prereqs: ['in'], invoke }, b: { prereqs: ['a'] } }
    await shop.make(rules)
    const fresh = await shop.freshCheckout(['a', 'b'])
    await fresh.make(rules)
    expect(fresh.read('b')).toBe('B')
  })
})

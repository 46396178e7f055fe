// Files that rules no longer make: each is removed or named, and none that may be the user's is lost.
import * as fs from 'node:fs'
import { Store } from '../../../src/engine/cache/store.ts'
import { project } from '../../rig/project.ts'

describe('a directory rule', () => {
  const script = `mkdir -p pages/gen; for n in $(cat i); do echo $n > pages/gen/$n.md; done
    if [ -e die ]; then rm die; kill -9 $PPID; fi`
  const generating = (fields = {}) => {
    const rules = {
      'pages/gen': { isDirectory: true, prereqs: ['i'], cmd: ['sh', '-c', script], ...fields },
    }
    return project({
      i: 'a',
      'make.ts': `export default ${JSON.stringify({ rules, site: { prereqs: ['pages/gen'] } })}`,
    })
  }
  const buildWith = async (site, words) => (await site.write('i', words), site.build())
  async function killWith(site, words) {
    await site.write('i', words)
    await site.write('die', '')
    expect((await site.run(['build'])).signal).toBe('SIGKILL')
  }

  test('names a file that it wrote only before, until that is deleted', async () => {
    const site = await generating()
    await buildWith(site, 'a b')
    site.remove('.tsx-pages')
    expect((await site.build()).stderr).not.toContain('b.md')
    for (const words of ['a', 'a', 'a c']) {
      expect((await buildWith(site, words)).stderr).toContain('did not write pages/gen/b.md,')
    }
    const verified = await site.tryBuild(['--verify'])
    expect([verified.code, verified.stderr.match(/b\.md/g).length]).toEqual([1, 1])
    site.remove('pages/gen/b.md')
    expect((await site.build(['--verify'])).stderr).not.toContain('b.md')
    expect(site.outputs()).toEqual(['gen/a/index.html', 'gen/c/index.html'])
  })

  test('with cache: false may leave files alone', async () => {
    const site = await generating({ cache: false })
    await buildWith(site, 'a b')
    expect((await buildWith(site, 'a')).stderr).not.toContain('b.md')
  })

  test.each(['first', 'second'])(
    'clears what its %s run added before it was killed',
    async (which) => {
      const site = await generating()
      if (which === 'second') await site.build()
      await killWith(site, 'a b')
      await site.build()
      await buildWith(site, 'a')
      expect(site.outputs()).toEqual(['gen/a/index.html'])
    },
  )

  test('names, and keeps, what appeared with a killed run and was not written again', async () => {
    const site = await generating()
    await site.build()
    await killWith(site, 'a b')
    await site.write('pages/gen/mine.md', 'Mine')
    expect((await buildWith(site, 'a')).stderr).toContain('pages/gen/b.md')
    await buildWith(site, 'c')
    expect(site.read('pages/gen/mine.md')).toBe('Mine')
  })

  test("keeps the bytes that it wrote over in the user's folder after a killed run", async () => {
    const site = await generating()
    await site.write('pages/gen/old.md', 'Old')
    await killWith(site, 'a')
    await site.write('pages/gen/mine.md', 'Mine')
    expect((await buildWith(site, 'a mine')).stderr).toContain('pages/gen/mine.md is in the trash')
    await buildWith(site, 'a')
    expect(site.trash()['pages/gen/mine.md']).toContain('Mine')
    expect(site.read('pages/gen/old.md')).toBe('Old')
  })
})

describe('the output of a rule that is gone', () => {
  async function built(folder = 'public', options = '') {
    const site = await project({
      'src/a.png': 'A',
      'src/b.png': 'B',
      'pages/index.md': 'Home',
      'make.ts': `import { readdirSync } from 'node:fs'
        const rules = {}
        for (const f of readdirSync('src')) rules['${folder}/img/' + f] = { prereqs: ['src/' + f], cmd: ['cp', 'tdb:prereq', 'tdb:target'] }
        export default { rules, site: { prereqs: Object.keys(rules) }, ${options} }`,
    })
    await site.build()
    return site
  }

  test.each([
    ['public', ''],
    ['pages', ''],
    ['_site', ''],
    ['public', "freshness: 'mtime'"],
  ])('is removed from %s %s', async (folder, options) => {
    const site = await built(folder, options)
    await site.write('src/b.png', 'B again')
    await site.build(['--verify'])
    site.remove('src/b.png')
    expect((await site.build()).removed).toContain(`${folder}/img/b.png`)
    expect(site.outputs()).toEqual(['img/a.png', 'index.html'])
  })

  test('is removed where it was restored', async () => {
    const site = await (await built()).freshCheckout(['public', '_site'])
    await site.build()
    site.remove('src/b.png')
    await site.build()
    expect(site.outputs()).toEqual(['img/a.png', 'index.html'])
  })

  test('is only named on the word of a restored cache, until it is deleted', async () => {
    const site = await (await built()).freshCheckout(['src/b.png'])
    expect((await site.build()).stderr).toContain('wrote public/img/b.png')
    const verified = await site.tryBuild(['--verify'])
    expect([verified.code, verified.stderr]).toEqual([
      1,
      expect.stringContaining('wrote public/img/b.png'),
    ])
    site.remove('public/img/b.png')
    expect((await site.build(['--verify'])).stderr).not.toContain('gone')
  })

  test('stays once it is edited', async () => {
    const site = await built()
    await site.write('public/img/b.png', 'Mine')
    site.remove('src/b.png')
    expect((await site.build()).stderr).not.toContain('gone')
    expect(site.read('_site/img/b.png')).toBe('Mine')
  })

  test('is not removed through a link', async () => {
    const site = await built()
    fs.renameSync(site.path('public/img'), site.path('kept'))
    fs.symlinkSync('../kept', site.path('public/img'))
    site.remove('make.ts')
    await site.build()
    expect(site.read('kept/b.png')).toBe('B')
  })

  test('is not removed for a forged entry', async () => {
    const site = await built()
    await site.write('public/mine.png', 'B')
    const store = new Store(site.path('.tsx-pages/store'))
    const records = store.namespace('rules of make.ts')
    const record = records.peek('public/img/b.png')
    const outputs = [{ ...record.outputs[0], path: 'public/mine.png' }]
    records.set('public/mine.png', { ...record, outputs })
    store.save()
    expect((await site.build()).stderr).toContain('wrote public/mine.png')
    expect(site.read('public/mine.png')).toBe('B')
  })
})

// A restored cache is untrusted. These entries are well-formed and rightly sealed, and lie.
import * as fs from 'node:fs'
import { readState, writeState } from '../../../src/engine/cache/state.ts'
import { listFiles } from '../../rig/project.ts'
import { joining, read, task, workshop, write } from './workshop.ts'

const sources = { in: 'text', victim: 'text', 'src/victim': 'text' }
const rules = {
  gen: { targetType: 'directory', prereqs: ['in'], invoke: () => write('gen/a', read('in')) },
  'gen/other': joining('in'),
  src: { prereqs: ['gen'] },
  deploy: task(() => write('deployed', '')),
  clean: { invoke: () => fs.rmSync('victim') },
}

/** Builds `gen`, and lets `edit` at its entry. `file` is a stored output whose bytes are those of the victims. */
async function poisoned(edit) {
  const shop = await workshop(sources)
  await shop.make(rules, ['gen'])
  const folder = shop.path('.tsx-pages/store')
  const state = readState(folder).value
  const [[owner, table]] = state.namespaces
  const records = new Map(table)
  const entry = records.get('gen')
  edit({ entry, file: entry.outputs[1], shop })
  writeState(folder, { ...state, namespaces: [[owner, records]] })
  return shop
}

async function expectCleanResult(shop) {
  await shop.make(rules, ['gen'])
  const found = listFiles(shop.root).filter((name) => !name.startsWith('.tsx-pages/'))
  expect(Object.fromEntries(found.map((name) => [name, shop.read(name)]))).toEqual({
    ...sources,
    'gen/a': 'text',
  })
}

describe.each([
  'NAME',
  'gen/../NAME',
  'gen/./../NAME',
  'src/NAME',
  'ROOT/NAME',
  'gen//../NAME',
  'gen/NAME\0',
])('%j', (form) => {
  const pathOf = (shop, name) => form.replace('NAME', name).replace('ROOT', shop.root)

  test('is not written', async () => {
    const shop = await poisoned(({ entry, file, shop }) =>
      entry.outputs.push({ ...file, path: pathOf(shop, 'evil') }),
    )
    shop.remove('gen')
    await expectCleanResult(shop)
  })

  test('is not deleted', async () => {
    const shop = await poisoned(({ entry, file, shop }) => {
      entry.outputs.push({ ...file, path: pathOf(shop, 'victim') })
      entry.definition = 'another'
    })
    await expectCleanResult(shop)
  })
})

test.each(['..', '../src', 'ROOT/src', 'a/../../src'])(
  'a link to %s is not made, or written through',
  async (text) => {
    const shop = await poisoned(({ entry, file, shop }) => {
      const link = {
        path: 'gen/link',
        content: `link:${text.replace('ROOT', shop.root)}`,
        origin: 'created',
      }
      entry.outputs.push(link, { ...file, path: 'gen/link/evil' })
    })
    shop.remove('gen')
    await expectCleanResult(shop)
  },
)

test('nothing is deleted through a link that is there', async () => {
  const shop = await poisoned(({ entry, file }) =>
    entry.outputs.push({ ...file, path: 'gen/link/victim' }),
  )
  fs.symlinkSync('../src', 'gen/link')
  await shop.make(rules, ['gen'])
  expect(shop.read('src/victim')).toBe('text')
})

test("another rule's target is not written, and a refused entry leaves nothing behind", async () => {
  const shop = await poisoned(({ entry, file }) => {
    entry.outputs.push(
      { ...file, path: 'gen/extra', origin: 'rewritten' },
      { ...file, path: 'gen/other' },
    )
  })
  shop.remove('gen')
  await expectCleanResult(shop)
})

test('bytes that do not match their hash are not restored', async () => {
  const shop = await poisoned(({ shop }) => {
    const pack = listFiles(shop.path('.tsx-pages/store')).find((name) => name !== 'state')
    fs.writeFileSync(shop.path(`.tsx-pages/store/${pack}`), 'evil')
  })
  shop.remove('gen')
  await expectCleanResult(shop)
})

test('a restored file is never setuid', async () => {
  const shop = await poisoned(({ file }) => (file.mode = 0o4755))
  shop.remove('gen')
  expect((await shop.make(rules, ['gen'])).ran).toEqual([])
  expect(fs.statSync('gen/a').mode & 0o7000).toBe(0)
})

test.each(['deploy', 'clean'])(
  'the task %s is not run for being named as a prerequisite',
  async (name) => {
    await expectCleanResult(
      await poisoned(({ entry }) => (entry.metadata = JSON.stringify({ asked: [[name, '']] }))),
    )
    await expectCleanResult(await poisoned(({ entry }) => entry.inputs.push(`target:${name}`, '')))
  },
)

test.each(['{', 'null', '{"asked":[1,[2]],"absent":3}'])(
  'the notes %s do no harm',
  async (value) => {
    const shop = await poisoned(({ entry }) => (entry.metadata = value))
    shop.remove('gen')
    await expectCleanResult(shop)
  },
)

import { readFileSync } from 'node:fs'
import { build } from '../../src/library/build.ts'
import { listFiles, project } from '../rig/project.ts'

test('writes strings, bytes and promises, and resolves to their base64 SHA-1', async () => {
  const site = await project({ 'out/a.txt': 'old', 'out/other.txt': 'kept' })
  const bytes = new Uint8Array([0xff, 0])
  const hashes = await build(site.path('out'), {
    'a.txt': 'abc',
    '/deep/er/b': Promise.resolve(''),
    'c.bin': bytes,
  })
  expect(hashes).toEqual({
    'a.txt': 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=',
    '/deep/er/b': '2jmj7l5rSw0yVb/vlWAYkK/YBwk=',
    'c.bin': expect.stringMatching(/^[\w+/]{27}=$/),
  })
  expect(listFiles(site.path('out'))).toEqual(['a.txt', 'c.bin', 'deep/er/b', 'other.txt'])
  expect([site.read('out/a.txt'), [...readFileSync(site.path('out/c.bin'))]]).toEqual([
    'abc',
    [0xff, 0],
  ])
})

test('no files make an empty folder', async () => {
  const site = await project()
  expect(await build(site.path('out'), {})).toEqual({})
  expect(site.exists('out')).toBe(true)
})

test.each([
  ['a rejected promise', () => ({ b: Promise.reject(new Error('no content')) }), 'no content'],
  [
    'content of another type',
    () => ({ b: undefined }),
    'the content of "b" is neither a string nor bytes',
  ],
  [
    'a path that leaves the folder',
    () => ({ '../b': '' }),
    '"../b" is not the path of a file inside',
  ],
  ['two names for one file', () => ({ './a': '' }), '"a" and "./a" are the same file'],
])('%s is an error, and nothing is written', async (_, files, message) => {
  const site = await project()
  await expect(build(site.path('out'), { a: 'a', ...files() })).rejects.toThrow(message)
  expect(listFiles(site.root)).toEqual([])
})

test('a file that cannot be written is named, and leaves nothing behind', async () => {
  const site = await project({ 'out/a/b': '' })
  await expect(build(site.path('out'), { a: 'a' })).rejects.toThrow(
    `cannot write ${site.path('out/a')}`,
  )
  expect(listFiles(site.path('out'))).toEqual(['a/b'])
})

import { utimesSync } from 'node:fs'
import {
  cpR,
  cpRReplacing,
  makeRemoved,
  mkParentDirs,
  mtimeR,
  splitPath,
  touchDir,
} from '../../src/builder.ts'
import { project } from '../rig/project.ts'

test('mkParentDirs makes the directories above a file, and keeps what is there', async () => {
  const site = await project({ 'a/kept.txt': 'kept' })
  for (const file of ['a/b/c/new.txt', 'a/kept.txt', 'd/e/']) await mkParentDirs(site.path(file))
  expect(['a/b/c', 'a/b/c/new.txt', 'd/e'].map(site.exists)).toEqual([true, false, true])
  expect(site.read('a/kept.txt')).toBe('kept')
})

test.each([
  [['a/b/c.txt'], 'a/b', 'c.txt'],
  [['c.txt'], '.', 'c.txt'],
  [['c.txt', 'here'], 'here', 'c.txt'],
  [['/c.txt'], '', 'c.txt'],
  [['a/'], 'a', ''],
])('splitPath of %j', (args, dir, name) => {
  expect(splitPath(...args)).toEqual({ dir, name })
})

test('cpR adds to a directory, and cpRReplacing replaces it', async () => {
  const site = await project({ 'from/deep/a': 'new', 'to/deep/a': 'old', 'to/other': '' })
  await cpR(site.path('from'), site.path('to'))
  expect([site.read('to/deep/a'), site.exists('to/other')]).toEqual(['new', true])
  for (const dest of ['to', 'absent']) {
    await cpRReplacing(site.path('from'), site.path(dest))
    expect([site.read(`${dest}/deep/a`), site.exists(`${dest}/other`)]).toEqual(['new', false])
  }
})

test.each([
  ['absent', 'a', 'ENOENT'],
  ['a', 'a', 'one contains the other'],
  ['a/b', 'a', 'one contains the other'],
  ['a', 'a/b', 'one contains the other'],
])('cpRReplacing from %s to %s fails and removes nothing', async (source, dest, message) => {
  const site = await project({ 'a/b/only': 'kept' })
  await expect(cpRReplacing(site.path(source), site.path(dest))).rejects.toThrow(message)
  expect(site.read('a/b/only')).toBe('kept')
})

test('makeRemoved takes a directory that has files only if it is told to', async () => {
  const site = await project({ 'a/file': '', 'b/file': '' })
  for (const path of ['absent', 'a/file', 'a']) await makeRemoved(site.path(path))
  await expect(makeRemoved(site.path('b'))).rejects.toThrow('ENOTEMPTY')
  expect(['a', 'b/file'].map(site.exists)).toEqual([false, true])
  await makeRemoved(site.path('b'), { recursive: true })
  expect(site.exists('b')).toBe(false)
})

test('mtimeR gives the newest time in a directory, which touchDir renews', async () => {
  const site = await project({ 'dir/file': '' })
  const [dir, file, absent] = ['dir', 'dir/file', 'absent'].map((name) => site.path(name))
  utimesSync(dir, 1, 1)
  utimesSync(file, 2, 2)
  expect(await mtimeR(dir, 'error')).toBe(2000)
  expect(await mtimeR(dir, 'error', 1500)).toBe(Infinity)
  const override = async (path) => (path.endsWith('/file') ? 3000 : undefined)
  expect(await mtimeR(dir, 'error', Infinity, override)).toBe(3000)
  expect(await mtimeR(absent, -1)).toBe(-1)
  await expect(mtimeR(absent, 'error')).rejects.toThrow('ENOENT')
  await touchDir(dir)
  expect(await mtimeR(dir, 'error')).toBeGreaterThan(2000)
})

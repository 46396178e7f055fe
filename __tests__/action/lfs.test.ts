import { repositoryOf } from '../rig/action.ts'

const pointer = `version https://git-lfs.github.com/spec/v1
oid sha256:${'0123456789abcdef'.repeat(4)}
size 12345
`

test('Git LFS pointers among the published files get one warning that names the input', async () => {
  const site = await repositoryOf({
    'public/photo.jpg': pointer,
    'public/film.mp4': pointer,
    'public/excluded.zip': pointer,
    'public/about-lfs.txt': `A pointer reads:\n${pointer}`,
  })
  const run = await site.succeed({ cache: 'false', exclude: '*.zip' })
  expect(run.warnings).toMatchObject([
    { text: expect.stringMatching(/2 Git LFS pointers.*: film.mp4, photo.jpg\. .*"lfs: true"/) },
  ])
})

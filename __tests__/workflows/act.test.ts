// One quick run of the whole kit. The other runs under act are in the *.release.test.ts files.
import { describeUnderAct, repositoryWith, starter } from '../rig/act.ts'
import { blog } from '../rig/action.ts'

describeUnderAct('pages.yml', () => {
  test('checks out, builds and deploys a push', async () => {
    const site = await repositoryWith(starter('pages.yml'), blog)
    await site.succeed('push', { fetches: true })
    expect(Object.keys(site.deployed())).toEqual(['a/index.html', 'b/index.html', 'index.html'])
    expect(site.deployed()['index.html']).toContain('href="/site/a/"')
  }, 240_000)
})

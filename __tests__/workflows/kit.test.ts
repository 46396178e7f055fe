// What act does not enforce or cannot run is read from the files.
import { load } from 'js-yaml'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { listFiles } from '../rig/project.ts'
import { repository } from '../rig/tools.ts'

const read = (path) => load(readFileSync(join(repository, path), 'utf8'))
const action = read('action.yml')
const pages = read('workflows/pages.yml')
const check = read('workflows/check.yml')
const sparse = {
  'sparse-checkout': '/action.yml\n/dist/\n!/dist/template/\n!/dist/types/\n/workflows/prepare/\n',
  'sparse-checkout-cone-mode': false,
}
const buildStep = (job) => job.steps.find(({ uses }) => uses === './.git/tsx-pages-kit')

test.each([
  ['the shard job', pages.jobs.shard],
  ['the build job', pages.jobs.build],
  ['check.yml', check.jobs.check],
])(
  "%s only reads, keeps no credentials, and runs the Action from the workflow's own commit",
  (_, job) => {
    expect(job.permissions).toEqual({ contents: 'read', pages: 'read' })
    const own = {
      repository: '${{ job.workflow_repository }}',
      ref: '${{ job.workflow_sha }}',
      path: '.git/tsx-pages-kit',
    }
    expect(
      job.steps.filter(({ uses }) => uses.startsWith('actions/checkout@')).map((step) => step.with),
    ).toEqual([
      {
        'persist-credentials': false,
        'fetch-depth': '${{ inputs.fetch-depth }}',
        submodules: '${{ inputs.submodules }}',
        lfs: '${{ inputs.lfs }}',
      },
      { 'persist-credentials': false, ...own, ...sparse },
    ])
    expect(Object.keys(action.inputs)).toEqual(
      expect.arrayContaining(Object.keys(buildStep(job).with)),
    )
  },
)

test("pages.yml passes on the Action's inputs, with the same defaults but for compare", () => {
  const { inputs } = pages.on.workflow_call
  const setByTheWorkflows = ['token', 'shard', 'merge-shards', 'preview-name']
  for (const [name, input] of Object.entries(action.inputs)) {
    if (setByTheWorkflows.includes(name)) continue
    expect(buildStep(pages.jobs.build).with[name]).toContain(`\${{ inputs.${name} }}`)
    expect(inputs[name].default?.toString()).toBe(name === 'compare' ? 'true' : input.default)
  }
})

test('a deployment waits for the one before it, which is not cancelled', () => {
  expect(pages.jobs.deploy.concurrency).toEqual({
    group: 'tsx-pages-deploy',
    'cancel-in-progress': false,
  })
})

test("the deploy job, re-run alone, asks for the build job's artifact and not for one of its own attempt", () => {
  expect(pages.jobs.deploy.steps[0].with).toEqual({
    artifact_name: '${{ needs.build.outputs.artifact-name }}',
  })
})

test('no expression is interpolated into a script', () => {
  const scripts = ['workflows', '.github/workflows']
    .flatMap((folder) => listFiles(join(repository, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.yml'))
    .map(read)
    .flatMap(({ jobs, runs }) => Object.values(jobs ?? { runs }).flatMap(({ steps = [] }) => steps))
    .flatMap(({ run }) => run ?? [])
  expect(scripts).not.toEqual([])
  expect(scripts.filter((script) => script.includes('${{'))).toEqual([])
})

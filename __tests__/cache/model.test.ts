// After any change, a cached build equals a clean one, and a second build does nothing.
// MODEL_STEPS sets the number of changes, and MODEL_SEED the seed of the first series of them.
import fc from 'fast-check'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { listFiles, project, scratchFolder } from '../rig/project.ts'
import { contentsOf } from './folders.ts'
import { FIXED, GROUPS, OPTIONAL, PACKAGE_INPUTS, PACKAGE_PAGE } from './model-site.ts'
import { SOURCE_FOLDER } from './model-source.ts'
import { warmBuilder } from './warm-build.ts'

const STEPS = Number(process.env.MODEL_STEPS ?? 60)
const SEED = Number(process.env.MODEL_SEED ?? 1)
const SERIES = 100
const PAGES = {
  fixed: FIXED,
  optional: OPTIONAL,
  groups: GROUPS,
  shared: ['lib/held.ts', 'data/one.txt', 'seed.txt', 'lib/words/index.ts'],
  rivals: [],
  hasPackages: true,
}
const KINDS = { 'pages/': PAGES, 'a source folder': SOURCE_FOLDER }

const warm = warmBuilder()
afterAll(warm.close)

class Model {
  /** The sources that the project should have, and the states that it has been in. */
  files = new Map()
  history = []
  options = { env: {} }

  constructor(kind, seed) {
    this.kind = kind
    this.writers = { ...kind.fixed, ...kind.optional }
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_000 })
    this.pick = (list) => list[numbers.pop() % list.length]
    this.word = () => this.pick(['ant', 'bee', 'cat', 'dog'])
    this.root = scratchFolder()
    for (const path of Object.keys(this.writers))
      if (path in kind.fixed || this.pick([true, true, false])) this.rewrite(path)
  }

  rewrite(path) {
    this.write(path, this.writers[path](this, path))
    return path
  }

  write(path, text) {
    for (const other of this.files.keys())
      if (other.startsWith(`${path}/`) || path.startsWith(`${other}/`)) this.remove(other)
    fs.mkdirSync(dirname(join(this.root, path)), { recursive: true })
    fs.writeFileSync(join(this.root, path), text)
    this.files.set(path, text)
  }

  /** With the folders that this empties, as a checkout would. */
  remove(path) {
    this.files.delete(path)
    fs.rmSync(join(this.root, path), { force: true })
    for (
      let above = dirname(join(this.root, path));
      fs.readdirSync(above).length === 0;
      above = dirname(above)
    )
      fs.rmdirSync(above)
  }

  present(paths = Object.keys(this.writers)) {
    return paths.filter((path) => this.files.has(path))
  }

  damage(folder, spare) {
    const name = this.pick([
      ...listFiles(join(this.root, folder)).filter((file) => file !== spare),
      undefined,
    ])
    if (name === undefined)
      return fs.rmSync(join(this.root, folder), { recursive: true, force: true })
    const path = join(this.root, folder, name)
    const bytes = fs.readFileSync(path)
    const how = this.pick(['remove', 'cut', 'flip'])
    if (how === 'flip') bytes[this.pick([...bytes.keys()])] ^= 1
    if (how === 'remove') fs.rmSync(path)
    else fs.writeFileSync(path, how === 'cut' ? bytes.subarray(0, bytes.length >> 1) : bytes)
    return `${how} ${name}`
  }
}

const CHANGES = {
  edit: (model) => model.rewrite(model.pick(model.present())),
  'edit a post': (model) => model.rewrite(model.pick(model.kind.groups[0])),
  'edit the plug-ins': (model) => model.rewrite('make.ts'),
  'edit what is held': (model) => model.rewrite(model.pick(model.kind.shared)),
  add: (model) => model.rewrite(model.pick(Object.keys(model.kind.optional))),
  delete(model) {
    const path = model.pick(Object.keys(model.kind.optional))
    if (model.files.has(path)) model.remove(path)
    return path
  },
  'change the generator'(model) {
    const { rivals } = model.kind
    model.present(rivals).forEach((path) => model.remove(path))
    const path = model.pick([...rivals, undefined])
    return path && model.rewrite(path)
  },
  rename(model) {
    const group = model.pick(model.kind.groups)
    const [from, to] = [model.pick([...model.present(group), undefined]), model.pick(group)]
    if (from === undefined) return
    const text = model.files.get(from)
    model.remove(from)
    model.write(to, text)
    return `${from} ${to}`
  },
  'edit under the old time'(model) {
    const path = model.pick(model.present())
    const { atime, mtime } = fs.statSync(join(model.root, path))
    model.write(path, model.files.get(path).replace(/\b(ant|bee|cat|dog)\b/, model.word()))
    fs.utimesSync(join(model.root, path), atime, mtime)
    return path
  },
  touch: (model) =>
    fs.utimesSync(join(model.root, model.pick(model.present())), new Date(), new Date()),
  revert(model) {
    const earlier = model.pick(model.history.slice(-5))
    for (const path of model.files.keys()) if (!earlier.has(path)) model.remove(path)
    for (const [path, text] of earlier) if (model.files.get(path) !== text) model.write(path, text)
  },
  'change a variable or an option'(model) {
    const { env } = model.options
    const change = model.pick([
      {
        env: {
          ...env,
          [model.pick(['MODEL_A', 'MODEL_B'])]: model.pick([model.word(), undefined]),
        },
      },
      { drafts: !model.options.drafts },
      { baseUrl: model.pick([undefined, 'https://o.test/repo/']) },
    ])
    Object.assign(model.options, change)
    return JSON.stringify(change)
  },
  // Without its list, nothing could tell which files in the folder are ours.
  'damage an output': (model) =>
    model.damage(model.pick(['_site', '_site', 'made']), '.tsx-pages-outputs'),
  'damage the cache': (model) => model.damage(model.pick(['.tsx-pages', '.tsx-pages/store'])),
  move(model) {
    const [from, to] = [model.root, (model.root = scratchFolder())]
    if (model.pick([true, false])) return fs.renameSync(from, to)
    fs.cpSync(from, to, { recursive: true, filter: (path) => !path.endsWith('/_site') })
    fs.rmSync(from, { recursive: true })
    return 'as a fresh checkout'
  },
}

async function buildByCli(root, { env, drafts, baseUrl }) {
  const args = [...(drafts ? ['--drafts'] : []), ...(baseUrl ? ['--base-url', baseUrl] : [])]
  return (await project({}, root)).tryBuild(args, env)
}

async function check(model) {
  const clean = await project(Object.fromEntries(model.files))
  const expected = await warm.build(clean.root, model.options)
  const build = model.pick([buildByCli, ...Array(24).fill(warm.build)])
  const { code, failed } = await build(model.root, model.options)
  expect({ code, failed }).toEqual({ code: expected.code, failed: expected.failed })
  if (code === 0) {
    expect(contentsOf(join(model.root, '_site'))).toEqual(contentsOf(clean.path('_site')))
    const second = await warm.build(model.root, model.options)
    expect(second).toMatchObject({
      code: 0,
      built: [],
      restored: [],
      removed: [],
      copied: 0,
      problems: expected.problems,
    })
  }
  fs.rmSync(clean.root, { recursive: true })
  return code === 0
}

const series = Object.keys(KINDS).flatMap((kind) =>
  Array.from({ length: Math.ceil(STEPS / SERIES) }, (_, at) => [
    kind,
    Math.min(SERIES, STEPS - at * SERIES),
    SEED + at,
  ]),
)

test.each(series)(
  'in %s, %i random changes from seed %i',
  async (kind, steps, seed) => {
    const model = new Model(KINDS[kind], seed)
    const log = []
    let successes = 0
    await check(model)
    for (let step = 0; step < steps; step++) {
      model.history.push(new Map(model.files))
      const [packagePath, packagePage] = PACKAGE_PAGE
      const stage = model.kind.hasPackages ? step % 25 : 0
      if (stage === 20) model.write(packagePath, packagePage(model))
      else if (stage > 20) log.push(`${step}: edit ${model.rewrite(PACKAGE_INPUTS[stage - 21])}`)
      else if (model.files.has(packagePath)) model.remove(packagePath)
      // Two at once can hide each other.
      for (let left = model.pick([1, 1, 2]); left > 0; left--) {
        const name = model.pick(Object.keys(CHANGES))
        log.push(`${step}: ${name} ${CHANGES[name](model) ?? ''}`)
      }
      try {
        if (await check(model)) successes++
      } catch (error) {
        throw new Error(`After these changes:\n${log.slice(-8).join('\n')}\n\n${error.message}`, {
          cause: error,
        })
      }
    }
    // Two posts can come to claim one address, but a site that seldom builds would prove nothing.
    expect(successes).toBeGreaterThan(steps / 2)
    fs.rmSync(model.root, { recursive: true })
  },
  600_000,
)

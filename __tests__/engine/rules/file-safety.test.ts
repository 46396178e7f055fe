// Random rules copy, move, append, fail and get killed, while a person adds and edits files between
// builds. After every step, all that the person wrote is in the project or in its trash.
//
// SAFETY_STEPS sets the number of steps, and SAFETY_SEED the seed of the first series of them.
import fc from 'fast-check'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { listFiles, makeScript, project, scratchFolder, shell } from '../../rig/project.ts'

const STEPS = Number(process.env.SAFETY_STEPS ?? 50)
const SEED = Number(process.env.SAFETY_SEED ?? 1)
const SERIES = 50

const FOLDERS = ['a', 'b', 'public/gen', '_site/lib']
const FILES = ['one.txt', 'public/two.txt', '_site/three.txt']
const PLACES = ['inbox', 'inbox', 'public', '_site', ...FOLDERS]

/** Its commands note each path that they write, with its new text, in the file that $WRITTEN names. */
function randomRule(pick, target) {
  const isFolder = FOLDERS.includes(target)
  const from = pick(['inbox', 'inbox', ...FOLDERS.filter((folder) => folder !== target)])
  const to = isFolder ? `${target}/\${f##*/}` : target
  const action = pick([`cp $f ${to}`, `cp -n $f ${to}`, `mv $f ${to}`, `cat $f >> ${to}`])
  const ending = pick(['', '', '', 'exit 1', 'kill -9 $PPID; exit'])
  const [early, late] = pick([
    [ending, ''],
    ['', ending],
  ]).map((line) => line || ':')
  // A second move onto one path would be the command's own doing.
  const next = isFolder ? ':' : 'break'
  const line = `${isFolder ? `mkdir -p ${target}` : ':'}
    for f in ${from}/*; do
      [ -f $f ] || continue; ${action}; echo ${to} $(cat ${to}) >> $WRITTEN; ${early}; ${next}
    done; ${late}`
  return shell(line, {
    prereqs: ['inbox'],
    targetType: pick(['auto', isFolder ? 'directory' : 'file']),
    clean: pick([undefined, undefined, true, false]),
    cache: pick([undefined, undefined, undefined, false]),
    keepOnFailure: pick([undefined, undefined, true, false]),
    always: pick([undefined, undefined, true]),
  })
}

class Game {
  rules = {}
  /** Each word that the person wrote and has not replaced, with the path where they last saved it. */
  words = new Map()
  count = 0

  constructor(seed, site) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 })
    this.pick = (list) => list[numbers.pop() % list.length]
    this.site = site
    this.log = join(scratchFolder(), 'written')
    this.freshness = this.pick(['content', 'content', 'mtime'])
  }

  files = () => listFiles(this.site.root).filter((path) => !path.startsWith('.tsx-pages/'))
  wordsIn = (path) => (this.site.exists(path) && this.site.read(path).match(/<\d+>/g)) || []

  async save(path, keepsText) {
    for (const word of this.wordsIn(path)) {
      if (!keepsText) this.words.delete(word)
      else if (this.words.has(word)) this.words.set(word, path)
    }
    const word = `<${++this.count}>`
    await this.site.write(path, (keepsText ? this.site.read(path) : '') + word)
    this.words.set(word, path)
    return `save ${word} in ${path}`
  }

  add = () => {
    const place = this.pick(PLACES)
    const name = this.pick([`${this.count}.txt`, `${this.count}.txt`, 'same.txt'])
    return this.save(this.pick([`${place}/${name}`, `${place}/${name}`, this.pick(FILES)]), false)
  }

  edit = () => {
    const paths = this.files().filter((path) => /^[^.].*\.txt$/.test(path))
    return paths.length > 0 ? this.save(this.pick(paths), this.pick([true, false])) : this.add()
  }

  changeRule = () => {
    const target = this.pick([...FOLDERS, ...FILES])
    const rule = randomRule(this.pick, target)
    if (this.pick([true, false, false, false])) delete this.rules[target]
    else this.rules[target] = rule
    return `${target}: ${JSON.stringify(this.rules[target])}`
  }

  loseCache = async () => {
    const lost = this.pick(['.tsx-pages', '.tsx-pages/local', '.tsx-pages/store', undefined])
    if (lost) this.site.remove(lost)
    else this.site = await this.site.freshCheckout([])
    return `lose ${lost ?? "the files' times"}`
  }

  build = async () => {
    const { site, rules, freshness } = this
    const names = Object.keys(rules)
    const prereqs = names.filter((name) => name.startsWith('public/'))
    const defaultTargetNames = [...names, 'site']
    await site.write(
      'make.ts',
      makeScript({ rules, freshness, defaultTargetNames, site: { prereqs } }),
    )
    const before = this.files().map((path) => [path, this.wordsIn(path)])
    fs.writeFileSync(this.log, '')
    const flag = this.pick(['-v', '-v', '-v', '--force', '--verify'])
    const { stderr } = await site.run(['build', '--serial', flag], { WRITTEN: this.log })
    expect(stderr).not.toMatch(/ENOENT|Cannot (keep|tidy)|TypeError/)

    // The promise leaves out a rule's unchanged output that its next run writes anew.
    const present = this.presentWords()
    const wordsAt = new Map(before)
    for (const line of fs.readFileSync(this.log, 'utf8').split('\n')) {
      const [path, text = ''] = line.split(' ')
      for (const word of wordsAt.get(path) ?? []) {
        if (!present.has(word) && this.words.get(word) !== path) this.words.delete(word)
      }
      wordsAt.set(path, text.match(/<\d+>/g))
    }
    return `build ${flag}\n${stderr}`
  }

  presentWords = () => new Set(this.files().flatMap(this.wordsIn))
}

const seeds = Array.from({ length: Math.ceil(STEPS / SERIES) }, (_, at) => SEED + at)

test.concurrent.each(seeds)(
  'nothing that a person wrote is lost, with seed %i',
  async (seed) => {
    const game = new Game(seed, await project({ 'inbox/.keep': '', 'pages/index.md': 'Home' }))
    const { add, edit, changeRule, loseCache, build } = game
    const story = [await add(), await add(), changeRule(), changeRule()]
    for (let step = 0; step < Math.min(STEPS, SERIES); step++) {
      const moves = [add, add, edit, edit, changeRule, changeRule, loseCache]
      story.push(await game.pick([...moves, build, build, build, build, build])())
      const present = game.presentWords()
      const lost = [...game.words].filter(([word]) => !present.has(word))
      if (lost.length > 0) throw new Error(`Lost ${lost.join(' ')}, after:\n${story.join('\n')}`)
    }
    expect(game.words.size).toBeGreaterThan(0)
  },
  600_000,
)

// A temporary project whose rules run in this process, through the public Builder. Each build is a new Builder, as each run of a script is.
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { Builder } from '../../../src/builder.ts'
import { project } from '../../rig/project.ts'

const home = process.cwd()
afterEach(() => process.chdir(home))

function equip(site) {
  const builder = (rules, options) => {
    process.chdir(site.root)
    return new Builder({ rules, ...options })
  }
  /** Gives the rules that ran, in order, with their reasons in `why`, and the error if there was one. */
  async function tryMake(rules, targets = Object.keys(rules), options = {}) {
    const why = {}
    const ran = []
    const warnings = []
    const log = (text) => {
      const [, target, reason] = /^Building (.+?): (.+)$/.exec(text)
      ran.push(target)
      why[target] = reason
    }
    const logger = { log, warn: (text) => warnings.push(text), error() {} }
    const build = async () => builder(rules, { logger, ...options }).buildAll(targets)
    const error = await build().then(
      () => undefined,
      (thrown) => thrown,
    )
    return { ran, why, warnings, error }
  }
  return {
    ...site,
    builder,
    tryMake,
    async make(...args) {
      const result = await tryMake(...args)
      if (result.error) throw result.error
      return result
    },
    /** The message of a build that must fail. */
    async failure(...args) {
      const { error } = await tryMake(...args)
      if (!error) throw new Error('The build succeeded.')
      return error.message
    },
    freshCheckout: async (without) => equip(await site.freshCheckout(without)),
    mode: (name) => fs.statSync(site.path(name)).mode & 0o777,
    /** Sets a modification time, in seconds. */
    date: (name, time) => fs.utimesSync(site.path(name), time, time),
  }
}

export const workshop = async (files) => equip(await project(files))

export const read = (path) => fs.readFileSync(path, 'utf8')

export function write(path, text, options?) {
  fs.mkdirSync(dirname(path), { recursive: true })
  fs.writeFileSync(path, text, options)
}

/** A rule that writes its prerequisites, joined. */
export const joining = (...prereqs) => ({
  prereqs,
  invoke: ({ targetName, prereqNames }) =>
    fs.writeFileSync(targetName, prereqNames.map(read).join('')),
})

/** A rule that writes the names of its prerequisites. */
export const listing = (...prereqs) => ({
  prereqs,
  invoke: ({ targetName, prereqNames }) => fs.writeFileSync(targetName, prereqNames.join(' ')),
})

export const task = (invoke = () => {}, ...prereqs) => ({ targetType: 'phony', prereqs, invoke })

export const failing = (message) => () => {
  throw new Error(message)
}

/** A promise that the test settles. */
export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve))

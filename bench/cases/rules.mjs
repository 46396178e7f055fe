// Many rules that each copy a file, all of them up to date.
import { join } from 'node:path'
import { createProse } from '../inputs/prose.mjs'
import { folderDigests } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { ninja } from '../tools.mjs'
import { expectBuilt } from './commands.mjs'
import { builtProject } from './markdown.mjs'

export function ruleInputs(count, seed) {
  const { times, sentence } = createProse(seed)
  return Object.fromEntries(times(count, (index) => [`in/${index}.txt`, `${sentence()}\n`]))
}

const makeFile = (count) => `
const rules: Record<string, object> = {}
for (let index = 0; index < ${count}; index++) {
  const [source, target] = [\`in/\${index}.txt\`, \`out/\${index}.txt\`]
  rules[target] = { prereqs: [source], targetType: 'file', cmd: ['cp', source, target] }
}
export default { rules: { ...rules, all: { prereqs: Object.keys(rules) } }, defaultTargetNames: ['all'] }
`

async function ours(context, inputs) {
  const files = { ...inputs, 'make.ts': makeFile(Object.keys(inputs).length), 'out/.keep': '' }
  const { cwd, build } = await builtProject(context, files)
  return {
    run: async (options) => expectBuilt(await build(options), 0),
    output: () => folderDigests(join(cwd, 'out')),
  }
}

async function withNinja({ scratch }, inputs) {
  const edges = Object.keys(inputs).map(
    (source) => `build ${source.replace('in/', 'out/')}: copy ${source}\n`,
  )
  const files = {
    ...inputs,
    'build.ninja': `rule copy\n  command = cp $in $out\n${edges.join('')}`,
    'out/.keep': '',
  }
  const place = { cwd: scratch.folder('ninja', files), home: scratch.folder('home') }
  const command = [ninja()]
  await measure(command, place)
  return {
    async run(options) {
      const result = await measure(command, { ...place, ...options })
      if (!result.stdout.includes('no work to do'))
        throw new Error(`ninja found work to do:\n${result.stdout}`)
      return result
    },
    output: () => folderDigests(join(place.cwd, 'out')),
  }
}

export const ruleCases = { ours, ninja: withNinja }

// Names the GitHub repository that hosts this copy of tsx-pages, in every file that refers to it:
// package.json and its copy in dist/, the starters, the docs and zizmor's settings.
//
//   npm run set-repository ACCOUNT/NAME
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as prettier from 'prettier'
import { readText, root } from './bundle/files.mjs'
import { repositoryName } from './repository.mjs'

const [wanted = '', ...rest] = process.argv.slice(2)
if (!/^[a-z\d][\w-]*\/[\w.-]+$/i.test(wanted) || wanted.endsWith('.git') || rest.length > 0) {
  console.error('Give the repository as ACCOUNT/NAME, as in: npm run set-repository octo/tsx-pages')
  process.exit(2)
}

/** The whole name, and not the start or the end of a longer one. */
const mention = new RegExp(`(?<![\\w-])${repositoryName.replaceAll('.', '\\.')}(?![\\w-])`, 'g')
const search = ['grep', '-z', '-l', '-I', '--fixed-strings', '-e', repositoryName]
const files = execFileSync('git', search, { cwd: root, encoding: 'utf8' }).split('\0')

for (const file of files.filter(Boolean)) {
  const filepath = join(root, file)
  let text = readText(file).replace(mention, wanted)
  // A name of another length moves the columns of a table.
  if (file.endsWith('.md'))
    text = await prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath })
  writeFileSync(filepath, text)
  console.log(file)
}
console.log(`These files now name ${wanted}. Commit them.`)

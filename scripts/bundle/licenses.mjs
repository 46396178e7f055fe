// Makes dist/LICENSES.txt, with the licence of everything in dist/ that is not ours.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { codecNotice } from './codec.mjs'
import { readJson, readText, root, write } from './files.mjs'

const licenseFile = /^((un)?licen[cs]e|copying|notice|third-?party-?notice)/i
const nameOf = (person) => person?.name ?? person

/** What is known of packages that were published with no word on their licence. */
const statedElsewhere = {
  'buffers 0.1.1':
    'The published package states no licence. Its repository, substack/node-buffers, says MIT/X11 in the package.json\n' +
    'of commit 335ddadaf5f812f92fd1b3309f6065c2973cca3a, version 0.1.2. It is by James Halliday.',
}

function notice(folder) {
  const { name, version, license, author } = readJson(folder, 'package.json')
  const texts = readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && licenseFile.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map((file) => readText(folder, file).replaceAll('\r\n', '\n').trim())
  if (`${name} ${version}` in statedElsewhere) texts.push(statedElsewhere[`${name} ${version}`])
  if (texts.length === 0) {
    if (!license) throw new Error(`${folder} states no licence, so it cannot be bundled.`)
    texts.push(
      `The package has no licence file. Its package.json says ${license}${author ? `, by ${nameOf(author)}` : ''}.`,
    )
  }
  return [
    `${name} ${version}${license ? ` (${nameOf(license.type ?? license)})` : ''}`,
    texts.join('\n\n'),
  ]
}

/** `packages` are the folders of the packages in vendor/. */
export function writeLicenses(file, packages) {
  const carried = ['esbuild', 'esbuild-wasm', 'csstype'].map((name) => `node_modules/${name}`)
  const notices = new Map([...packages, ...carried].map(notice))
  notices.set(
    'Go, whose runtime is in both builds of esbuild (BSD-3-Clause)',
    readText('scripts/bundle/licenses/go.txt').trim(),
  )
  notices.set(
    'libvips and the libraries in codec/libvips.wasm.gz (LGPL-3.0-or-later and others)',
    codecNotice(),
  )
  const sections = [...notices.keys()]
    .sort()
    .map((title) => `${'='.repeat(80)}\n${title}\n\n${notices.get(title)}\n`)
  write(file, ['This folder holds code from the following software.\n', ...sections].join('\n'))
}

// Tells what kind of site a folder holds from its files alone, before anything is installed or run.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const BUILD_SCRIPTS = ['make.ts', 'make.tsx', 'make.js', 'make.mjs']

/**
 * `hasSourceFolder`: the site is made from existing Markdown, whose pages show their last commit.
 * `hasCode`: it may import packages. Plain Markdown cannot, whatever else the repository holds.
 */
export function describeSite(root, source) {
  const has = (name) => existsSync(join(root, name))
  const script = BUILD_SCRIPTS.find(has)
  if (script) {
    // The script cannot run yet. If the word means something else there, that costs one fetch.
    const namesSource = /\bsource\b/.test(readFileSync(join(root, script), 'utf8'))
    return { hasSourceFolder: source !== '' || namesSource, hasCode: true }
  }
  if (source === '' && (has('pages') || has('public')))
    return { hasSourceFolder: false, hasCode: true }

  // A source folder that the build has to find may be anywhere in the project.
  const folder = source === 'auto' ? root : resolve(root, source)
  return { hasSourceFolder: true, hasCode: holdsMdx(folder) }
}

function holdsMdx(folder) {
  let entries
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch {
    // The build says what is wrong with the folder.
    return false
  }
  return entries.some((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return false
    return entry.isDirectory() ? holdsMdx(join(folder, entry.name)) : /\.mdx$/i.test(entry.name)
  })
}

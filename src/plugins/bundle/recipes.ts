// How to use the style sheet languages that we do not compile: a rule runs the language's own tool.
import { posix } from 'node:path'

/** By extension, the npm package and the command. */
const COMPILERS: Record<string, { install: string; command(from: string, to: string): string[] }> =
  {
    '.scss': { install: 'sass', command: (from, to) => ['sass', '--no-source-map', from, to] },
    '.sass': { install: 'sass', command: (from, to) => ['sass', '--no-source-map', from, to] },
    '.less': { install: 'less', command: (from, to) => ['lessc', from, to] },
    '.styl': { install: 'stylus', command: (from, to) => ['stylus', from, '--out', to] },
  }

/** Undefined unless the file is in Sass, Less or Stylus. */
export function preprocessorRecipe(source: string): string | undefined {
  const extension = posix.extname(source)
  const compiler = COMPILERS[extension.toLowerCase()]
  if (!compiler) return undefined
  const output = outputOf(source)
  // The glob covers the files that the sheet imports.
  const prereqs = listOf([`**/*${extension}`])
  const cmd = listOf(compiler.command(source, output))
  return recipe(compiler.install, output, `prereqs: ${prereqs}, cmd: ${cmd}`)
}

/** Tailwind searches the whole project for class names, so its rule has to run always. */
export function tailwindRecipe(source: string): string {
  const output = outputOf(source)
  const cmd = listOf(['tailwindcss', '-i', source, '-o', output])
  return recipe('tailwindcss @tailwindcss/cli', output, `always: true, cmd: ${cmd}`)
}

function recipe(install: string, output: string, fields: string): string {
  return (
    `Run npm install ${install}, and add a rule to make.ts: ${quote(output)}: { ${fields} }. ` +
    `List it in site.prereqs, and use asset(${quote(output)}).`
  )
}

const outputOf = (source: string): string => `build/${posix.parse(source).name}.css`
const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`
const listOf = (texts: string[]): string => `[${texts.map(quote).join(', ')}]`

import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, start } from '../rig/project.ts'

const root = join(__dirname, '..', '..')

test.each([
  ['automatic', { jsx: 'react-jsx', jsxImportSource: 'tsx-pages' }],
  ['classic', { jsx: 'react', jsxImportSource: null }],
])(
  'the JSX types hold under the %s transform, with no DOM in `lib`',
  async (_, jsxOptions) => {
    const config = join(scratchFolder(), 'tsconfig.json')
    const compilerOptions = {
      ...jsxOptions,
      lib: ['es2023'],
      typeRoots: [join(root, 'node_modules', '@types')],
      paths: {
        'tsx-pages': [join(root, 'src', 'index.ts')],
        'tsx-pages/*': [join(root, 'src', '*.ts')],
      },
    }
    const include = [join(__dirname, 'typed-page.tsx')]
    writeFileSync(
      config,
      JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, include }),
    )
    const { code, stdout } = await start(process.execPath, [
      require.resolve('typescript/bin/tsc'),
      '-p',
      config,
    ]).done
    expect({ code, stdout }).toEqual({ code: 0, stdout: '' })
  },
  180_000,
)

test('the generated names are those of the installed data', () => {
  expect(() =>
    execFileSync(process.execPath, [join(root, 'scripts', 'jsx-types.mjs'), '--check']),
  ).not.toThrow()
})

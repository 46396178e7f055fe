// Jest runs CommonJS, so this turns our TypeScript, and the packages that ship only ES modules, into that.
const { transformSync } = require('esbuild')

exports.process = (source, file) => {
  if (!/\.tsx?$/.test(file) && !/^(import|export)[\s{*]|[;}]export[\s{]/m.test(source))
    return { code: source }
  return transformSync(source, {
    sourcefile: file,
    loader: file.endsWith('.tsx') ? 'tsx' : file.endsWith('.ts') ? 'ts' : 'js',
    format: 'cjs',
    target: 'node20',
    jsx: 'automatic',
    jsxImportSource: 'tsx-pages',
    supported: { 'dynamic-import': false },
    sourcemap: 'inline',
  })
}

import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { architectureRule } from './scripts/architecture.mjs'

/** Bans imports by a regular expression, in every form of import. */
function ban(regex, message) {
  const literal = `Literal[value=/${regex}/]`
  const selector = `:matches(ImportExpression, CallExpression[callee.name="require"]) > ${literal}`
  return {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-syntax': ['error', { selector, message }],
  }
}

export default defineConfig(
  { ignores: ['dist/', '**/_site/', '**/.tsx-pages/', '.tools/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // require() is how a heavy part is loaded on first use by code that has to stay synchronous.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**'],
    plugins: { local: { rules: { architecture: architectureRule } } },
    rules: { 'local/architecture': 'error' },
  },
  {
    files: ['src/**'],
    ignores: ['src/action/**'],
    rules: ban('^@actions', 'Only action/ imports @actions/*.'),
  },
  { files: ['src/markup/**'], rules: ban('^(node:|@actions)', 'markup/ does no I/O.') },
)

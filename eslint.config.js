import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of src/. Each may import only those before it. */
const layers = ['markup', 'engine', 'modules', 'site', 'project', 'library', 'cli', 'action']

function layerRules(layer, index) {
  const later = layers.slice(index + 1)
  const bans = [
    [
      '^([.][.][/])+(index|builder|core|jsx-(dev-)?runtime)[.]ts$',
      'A layer does not import the entry files.',
    ],
  ]
  if (later.length > 0) {
    bans.push([
      `^([.][.][/])+(${later.join('|')})[/]`,
      `${layer}/ imports only the layers before it.`,
    ])
    bans.push(['^@actions[/]', 'Only action/ imports @actions/*.'])
  }
  if (layer === 'markup') bans.push(['^node:', 'markup/ does no I/O.'])
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: bans.map(([regex, message]) => ({ regex, message })) },
      ],
      'no-restricted-syntax': [
        'error',
        ...bans.map(([regex, message]) => {
          const literal = `Literal[value=/${regex.replaceAll('[/]', '\\x2f')}/]`
          return {
            selector: `:matches(ImportExpression, CallExpression[callee.name="require"]) > ${literal}`,
            message,
          }
        }),
      ],
    },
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
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  layers.map(layerRules),
)

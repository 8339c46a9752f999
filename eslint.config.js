import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

const FLOORS_1_TO_4 = '@exact-ts/(core|integer|primes|fraction|float)'
const FLOORS_1_TO_6 = `${FLOORS_1_TO_4}|@exact-ts/(decimal|linalg|analysis|parse)`

/** What each public package may import, besides its own files and fp-ts. */
const floors = {
  core: [],
  integer: ['@exact-ts/core'],
  primes: ['@exact-ts/(core|integer)'],
  'primes/src/parallel': ['@exact-ts/(core|integer)', 'node:os', 'piscina'],
  fraction: ['@exact-ts/(core|integer)'],
  float: ['@exact-ts/(core|integer|fraction)'],
  decimal: ['@exact-ts/(core|integer|fraction)'],
  'decimal/src/ieee': ['@exact-ts/(core|integer|fraction|float)'],
  linalg: [FLOORS_1_TO_4],
  analysis: [FLOORS_1_TO_4],
  parse: [FLOORS_1_TO_4, '@exact-ts/decimal', 'io-ts'],
  'parse/src/cbor': [FLOORS_1_TO_4, '@exact-ts/decimal', 'cborg'],
  'parse/src/json': [FLOORS_1_TO_4, '@exact-ts/decimal', 'io-ts', 'lossless-json'],
  testing: [FLOORS_1_TO_6, 'fast-check'],
  cli: [FLOORS_1_TO_6, 'node:\\w+', 'csv-parse'],
}

const mayImport = (folder, allowed) => ({
  files: [`packages/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?!(${['\\.{1,2}', 'fp-ts/lib', ...allowed].join('|')})(/|$))`,
            message: 'Imports run down only: see docs/architecture.md.',
          },
          { regex: '/(src|dist)/', message: 'Import another package through its entry points.' },
        ],
      },
    ],
  },
})

export default defineConfig(
  { ignores: ['**/dist/', '**/*.generated.ts', 'coverage/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(floors).map(([name, allowed]) =>
    mayImport(name.includes('/') ? name : `${name}/src`, allowed),
  ),
  // AssemblyScript has 64-bit integer literals.
  { files: ['packages/*/kernel/**'], rules: { 'no-loss-of-precision': 'off' } },
)

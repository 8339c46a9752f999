import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

const FLOORS_1_TO_2 = '@exact-ts/(core|integer)'
const BELOW_FLOAT = '@exact-ts/(core|integer|numeral|fraction|ball)'
const FLOORS_1_TO_6 = `${BELOW_FLOAT}|@exact-ts/(primes|float)`
const BELOW_PARSE = `${FLOORS_1_TO_6}|@exact-ts/(decimal|real)`
const FLOORS_1_TO_9 = `${BELOW_PARSE}|@exact-ts/(linalg|analysis|parse)`

/** What each public package may import, besides its own files and fp-ts. */
const floors = {
  core: ['fp-ts/HKT.js'],
  stream: ['@exact-ts/core'],
  integer: ['@exact-ts/core'],
  numeral: [FLOORS_1_TO_2],
  primes: [FLOORS_1_TO_2],
  'primes/src/parallel': [FLOORS_1_TO_2, 'node:(os|worker_threads)'],
  fraction: [FLOORS_1_TO_2, '@exact-ts/numeral'],
  ball: [FLOORS_1_TO_2, '@exact-ts/fraction'],
  float: [BELOW_FLOAT],
  decimal: [FLOORS_1_TO_2, '@exact-ts/(numeral|fraction)'],
  'decimal/src/ieee': [BELOW_FLOAT, '@exact-ts/float'],
  linalg: [FLOORS_1_TO_6],
  real: [FLOORS_1_TO_6, '@exact-ts/decimal'],
  analysis: [BELOW_PARSE],
  parse: [BELOW_PARSE, 'io-ts'],
  'parse/src/cbor': [BELOW_PARSE, 'cborg'],
  'parse/src/json': [BELOW_PARSE, 'io-ts', 'lossless-json'],
  testing: [FLOORS_1_TO_9, 'fast-check'],
  cli: [FLOORS_1_TO_9, 'node:\\w+', 'csv-parse'],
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
  // AssemblyScript has 64-bit integer literals, and an indirect call names its return type.
  {
    files: ['packages/*/kernel/**'],
    rules: { 'no-loss-of-precision': 'off', '@typescript-eslint/no-invalid-void-type': 'off' },
  },
)

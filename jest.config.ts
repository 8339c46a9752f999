import type { Config } from 'jest'

const config: Config = {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  moduleNameMapper: {
    '^@?exact-ts/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@?exact-ts/([^/]+)/(.+)$': '<rootDir>/packages/$1/src/$2/index.ts',
    // cborg is an ES module only, so it is found by path and compiled like our own code.
    '^cborg$': '<rootDir>/node_modules/cborg/cborg.js',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transformIgnorePatterns: [],
  transform: { '\\.ts$|/cborg/.*\\.js$': '<rootDir>/packages/tooling/test/transform.mjs' },
  setupFiles: ['<rootDir>/packages/tooling/test/seed.ts'],
  // A global is slow to look up inside jest's sandbox, and the hot loops use these.
  sandboxInjectedGlobals: [
    'Math',
    'BigInt',
    'Number',
    'Infinity',
    'Array',
    'Object',
    'String',
    'Symbol',
    'Map',
    'Set',
    'Float64Array',
  ],
  // Threads can pass a bigint in a failure report; child processes cannot.
  workerThreads: true,
  maxWorkers: '100%',
  testTimeout: 120_000,
}

export default config

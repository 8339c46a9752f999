import { type Plugin, build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { compileFunction } from 'node:vm'

/** What the instrumented sources ask and tell. */
export interface Switch {
  /** The number of the mutant that is on, or -1. */
  readonly active: number
  /** Called each time that the active mutant is reached. */
  readonly hit: () => true
  /** How often the place of each mutant is passed, while coverage is measured. */
  readonly passes: Uint32Array | undefined
}

/** Evaluates each test file, by its path. */
export type Loaders = Readonly<Record<string, () => void>>

export interface Program {
  readonly mutantCount: number
  /** Makes a fresh copy of every module of ours, each evaluated when a test file first needs it. */
  readonly load: (mutants: Switch) => Loaders
}

/** Stryker guards each expression with calls that look up strings. A comparison of integers is far quicker. */
const inlineSwitches: Plugin = {
  name: 'inline-switches',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\/src\/.*\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace(/stryMutAct_\w+\("(\d+)"\)/g, '($mutants.active === $1 && $mutants.hit())')
        .replace(
          /stryCov_\w+\(("[\d", ]+)\)/g,
          (_, ids: string) =>
            `($mutants.passes && (${ids.replace(/"(\d+)"/g, '$mutants.passes[$1]++')}))`,
        ),
    })),
}

/** Compiles the test files and the sources once. Third-party modules are loaded once, by Node. */
export const bundle = async (testFiles: ReadonlyArray<string>): Promise<Program> => {
  const loaders = testFiles.map((file) => `'${file}': () => require('./${file}')`)
  const { outputFiles } = await build({
    stdin: {
      contents: `export const loaders = { ${loaders.join(', ')} }`,
      resolveDir: process.cwd(),
    },
    // Stryker moves to its sandbox after esbuild has noted the folder.
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    target: 'es2022',
    tsconfig: 'tsconfig.base.json',
    external: ['fast-check', 'fp-ts', 'io-ts', 'gmp-wasm', 'cbor-x', 'lossless-json'],
    ignoreAnnotations: true,
    logLevel: 'error',
    plugins: [inlineSwitches],
  })
  const evaluate = compileFunction(
    `'use strict'; ${outputFiles[0].text}; return module.exports.loaders`,
    ['module', 'require', '$mutants'],
  ) as (module: object, require: NodeJS.Require, mutants: Switch) => Loaders
  const require = createRequire(resolve('package.json'))
  const numbers = Array.from(outputFiles[0].text.matchAll(/\$mutants\.passes\[(.+?)\]/g), ([, n]) =>
    Number(n),
  )
  return {
    mutantCount: 1 + numbers.reduce((a, b) => Math.max(a, b), 0),
    load: (mutants) => evaluate({}, require, mutants),
  }
}

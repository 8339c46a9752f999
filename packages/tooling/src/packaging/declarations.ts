import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT, publicSubpaths } from '../workspace.js'
import { run, tool } from './project.js'

/** The oldest compiler that the declarations are for. */
export const OLDEST_TYPESCRIPT = 'typescript@~5.0.4'

const TYPE_TESTS = join(ROOT, 'packages/tooling/test/types')

const RESOLUTIONS = [
  { module: 'node16', moduleResolution: 'node16', include: ['*.mts', '*.cts'] },
  { module: 'esnext', moduleResolution: 'bundler', include: ['*.mts'] },
]

/** Programs whose exports have inferred types, which the compiler must find names for. */
const INFERRED = {
  ratio: `import * as F from '@exact-ts/fraction'
export const ratio = (a: bigint, b: bigint) => F.make(a, b)
const made = ratio(1n, 0n)
export const fault = made._tag === 'Left' && made.left._tag !== 'TooLarge' ? made.left : undefined`,
  context: `import * as B from '@exact-ts/float'
export const narrow = { ...B.binary64, precision: 10 }
export const finite = [B.one].filter(B.isFinite)`,
}

/** The values that an installed entry point has at run time; a namespace's, member by member. */
const valuesOf = (project: string, specifier: string): ReadonlyArray<string> => {
  const program = `const paths = (module) => Object.entries(module).flatMap(([name, value]) =>
      value?.[Symbol.toStringTag] === 'Module' ? paths(value).map((path) => name + '.' + path) : [name])
    import('${specifier}').then((module) => console.log(paths(module).join(' ')))`
  return run(project, process.execPath, '-e', program).trim().split(' ')
}

/** It imports the one entry point alone, so every type must be found there. */
const reexports = (project: string, specifier: string): string =>
  [
    `import * as M from '${specifier}'`,
    ...valuesOf(project, specifier).map(
      (path) => `export const _${path.replaceAll('.', '_')} = M.${path}`,
    ),
  ].join('\n')

/**
 * Compiles, with declarations, a library that re-exports every public value, and the type tests. The
 * project has the optional peers and `OLDEST_TYPESCRIPT`. `prefix` precedes a package's name.
 */
export const checkDeclarations = (project: string, prefix: string): void => {
  const folder = join(project, 'library')
  mkdirSync(folder)
  const sources = [
    ...Object.entries(INFERRED),
    ...readdirSync(TYPE_TESTS).map((name) => [
      basename(name, '.ts'),
      readFileSync(join(TYPE_TESTS, name), 'utf8'),
    ]),
    ...publicSubpaths().map((path) => [
      `all-${path.replaceAll('/', '-')}`,
      reexports(project, prefix + path),
    ]),
  ]
  for (const [name, text] of sources)
    for (const extension of ['mts', 'cts'])
      writeFileSync(
        join(folder, `${name}.${extension}`),
        text
          .replaceAll('@exact-ts/', prefix)
          .replace(/(from '\.\/\w+\.)js/g, `$1${extension[0]}js`),
      )

  const outDir = join(folder, 'out')
  for (const compiler of [join(project, 'node_modules/typescript/bin/tsc'), tool('tsc')])
    for (const { include, ...resolution } of RESOLUTIONS) {
      const compilerOptions = {
        ...resolution,
        strict: true,
        target: 'es2022',
        types: [],
        declaration: true,
        emitDeclarationOnly: true,
        outDir,
      }
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }))
      run(folder, compiler)
      const internal = readdirSync(outDir).filter((name) =>
        /import\("[^"]*\/(internal|dist)\b/.test(readFileSync(join(outDir, name), 'utf8')),
      )
      assert.deepEqual(internal, [], 'these declarations name a type by a path that is not public')
    }
}

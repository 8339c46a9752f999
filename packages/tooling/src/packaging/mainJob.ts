import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tool } from './project.js'

const IMPORTS = {
  E: 'fp-ts/lib/Either.js',
  fn: 'fp-ts/lib/function.js',
  F: '~fraction',
  P: '~primes',
  R: '~parse',
  S: '~stream',
  Apply: 'fp-ts/lib/Apply.js',
}

const BODY = `
console.log(JSON.stringify([
  fn.pipe(R.parseFraction('3/4'), E.map(F.mul(2n)), E.map(F.format('s'))),
  fn.pipe(P.primes(), P.Stream.take(5), P.Stream.toReadonlyArray),
  P.primeFactors(18),
  R.FractionFromString.encode(F.unsafeMake(6, 8)),
  P.backend(),
  [...Apply.sequenceT(S.Apply)(P.primesUpTo(3), S.of('a'))],
]))`

const EXPECTED = [
  { _tag: 'Right', right: '1 1/2' },
  [2, 3, 5, 7, 11],
  { _tag: 'Right', right: [2, 3, 3] },
  '3/4',
  'wasm',
  [
    [2, 'a'],
    [3, 'a'],
  ],
]

/** What the types must accept, and refuse. */
const TYPED = `
export const numbers: E.Either<unknown, ReadonlyArray<number>> = fn.pipe(18, P.primeFactors)
export const bigints: Iterable<bigint> = fn.pipe(P.primesFrom(5n), P.Stream.filter((p) => p % 4n === 1n), P.Stream.take(2))
export const half: E.Either<unknown, F.Fraction> = fn.pipe(F.make(1, 4), E.chain(F.div(F.unsafeMake(1, 2))))
export const pairs: Iterable<{ p: number; n: bigint }> = Apply.sequenceS(S.Apply)({ p: P.primes(), n: S.range(1n, 3n) })
export const sums: Iterable<number> = fn.pipe(S.Do, S.bind('p', P.primes), S.bind('k', ({ p }) => S.range(1, p)), S.tap(({ k }) => S.guard(k > 1)), S.let('sum', ({ p, k }) => p + k), S.map(({ sum }) => sum))
export const inverses: E.Either<unknown, Iterable<F.Fraction>> = fn.pipe(P.primesUpTo(9), S.traverse(E.Applicative)((p) => F.make(1, p)))
export const found: E.Either<string, ReadonlyArray<number>> = fn.pipe(P.primes(), S.traverseEither((p) => (p < 9 ? E.right(p) : E.left('far'))))
// @ts-expect-error a name is bound once
fn.pipe(P.primes(), S.bindTo('p'), S.bind('p', P.primes))
// @ts-expect-error a record is not a fraction
export const forged: F.Fraction = { numerator: 2n, denominator: 4n }
// @ts-expect-error a number may be inexact
F.add(F.one, 0.1)`

/** Runs the main job in a project by `import`, `require` and the command. `prefix` precedes a package's name. */
export const checkMainJob = (project: string, prefix: string): void => {
  const header = (line: (name: string, path: string) => string): string =>
    Object.entries(IMPORTS)
      .map(([name, path]) => line(name, path.replace('~', prefix)))
      .join('\n')
  const imports = header((name, path) => `import * as ${name} from '${path}'`)
  const files = {
    'job.mjs': imports + BODY,
    'job.cjs': header((name, path) => `const ${name} = require('${path}')`) + BODY,
    'job.mts': imports + BODY + TYPED,
    'job.cts': imports + BODY + TYPED,
    'across.mjs': `${imports}
      import { createRequire } from 'node:module'
      const made = createRequire(import.meta.url)('${prefix}fraction').unsafeMake(1, 2)
      console.log(F.isFraction(made), F.toString(F.add(made, 1n)))`,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text)
  for (const name of ['job.mjs', 'job.cjs'])
    assert.deepEqual(JSON.parse(run(project, process.execPath, name)), EXPECTED)
  assert.equal(run(project, process.execPath, 'across.mjs'), 'true 3/2\n')
  assert.equal(run(project, 'npx', '--no', 'exact', '2 3/4 + 1/2'), '3 1/4\n')
  const strict = ['--noEmit', '--strict', '--target', 'es2022']
  run(project, tool('tsc'), ...strict, '--module', 'node16', 'job.mts', 'job.cts')
  run(
    project,
    tool('tsc'),
    ...strict,
    '--module',
    'esnext',
    '--moduleResolution',
    'bundler',
    'job.mts',
  )
}

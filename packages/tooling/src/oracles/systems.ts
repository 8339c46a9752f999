import { roundingModes } from '@exact-ts/core'
import { type Result, mapResult, orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/linalg/complex'
import * as R from '@exact-ts/linalg/real'
import fc from 'fast-check'
import { type Verdict, expecting } from '../conformance/Suite.js'
import { SEED, pari } from './programs.js'

type Family = (i: number, j: number, n: number, random: (k: number) => number) => number

const binomial = (n: number, k: number): number => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k)

/** Each is regular to 53 bits up to its size, unless chance makes it exactly singular. */
const FAMILIES: Readonly<Record<string, readonly [maxSize: number, entry: Family]>> = {
  random: [24, (i, j, n, random) => random(i * n + j)],
  sparse: [12, (i, j, n, random) => Math.trunc(2.5 * random(i * n + j))],
  growth: [70, (i, j, n) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0)],
  Hilbert: [10, (i, j) => 1 / (i + j + 1)],
  Pascal: [13, (i, j) => binomial(i + j, j)],
  Frank: [13, (i, j, n) => (j < i - 1 ? 0 : n - Math.max(i, j))],
  Kahan: [20, (i, j) => (j < i ? 0 : 0.3 ** i * (i === j ? 1 : -0.954))],
  graded: [10, (i, j, n, random) => random(i * n + j) * 1e-12 ** (i + j)],
  companion: [
    12,
    (i, j, _, random) => (i === 0 ? random(j) * 1e7 ** (j + 1) : Number(i === j + 1)),
  ],
  Jordan: [20, (i, j, _, random) => (i === j ? random(0) / 1e6 : Number(j === i + 1))],
  scaled: [
    10,
    (i, j, n, random) => random(i * n + j) * 10 ** (100 * (random(200 + i) + random(300 + j))),
  ],
  scattered: [7, (i, j, n, random) => 10 ** (200 * random(i * n + j))],
}

const TRIALS = 6

const exactly = (x: B.Float): string => F.toString(orThrow(B.toFraction(x)))

const inPari = (m: C.Matrix<Z.Complex>): string =>
  `Mat([${C.toRows(m)
    .map((row) => row.map(({ re, im }) => `${exactly(re)}+I*(${exactly(im)})`).join())
    .join(';')}])`

/** The parts of the entries, row by row, or nothing if PARI finds the matrix singular. */
const listed = (expression: string): string =>
  `iferr(strjoin(concat([[real(z),imag(z)]|z<-concat(Vec(Mat(${expression})~))~]),","),e,"")`

const fractionOf = (text: string): F.Fraction => {
  const [numerator, denominator = '1'] = text.split('/')
  return F.unsafeMake(BigInt(numerator), BigInt(denominator))
}

type Entry = B.Float | Z.Complex
type Call = (context: B.Context) => Result<ReadonlyArray<Entry>>

const callsOn = <A extends Entry>(
  L: Pick<R.Operations<A>, 'solve' | 'qrSolve' | 'inverse' | 'pow' | 'determinant'>,
  m: R.Matrix<A>,
  b: ReadonlyArray<A>,
): Readonly<Record<string, Call>> => {
  const tall = orThrow(R.slice(m, { columns: [0, m.columns - 1] }))
  return {
    'matsolve(m,b)': (c) => L.solve(m, b, c),
    'my(t=m[,1..#m-1]);matsolve(conj(t~)*t,conj(t~)*b)': (c) => L.qrSolve(tall, b, c),
    'm^-1': (c) => mapResult(L.inverse(m, c), ({ entries }) => entries),
    'm^-2': (c) => mapResult(L.pow(m, -2, c), ({ entries }) => entries),
    'matdet(m)': (c) => mapResult(L.determinant(m, c), (x) => [x]),
  }
}

/** Solutions, inverses, powers, determinants and ranks, with their flags, against PARI/GP's exact ones. */
export function* systems(): Generator<Verdict> {
  const draws = fc.sample(fc.noBias(fc.integer({ min: -(2 ** 30), max: 2 ** 30 })), {
    seed: SEED,
    numRuns: 5000,
  })
  let count = 0
  for (const [name, [maxSize, entry]] of Object.entries(FAMILIES))
    for (let trial = 0; trial < TRIALS; trial++, count++) {
      const random = (k: number): number => draws[(k + 613 * count) % draws.length] / (2 ** 30 + 1)
      const isComplex = trial % 2 === 0
      const n = Math.ceil(((maxSize - 2) * (trial + 1)) / TRIALS / (isComplex ? 2 : 1)) + 2
      const entryOf = (x: number, k: number): Z.Complex =>
        Z.make(B.fromNumber(x), B.fromNumber(isComplex ? x * (k % 3) : 0))
      const m = C.makeBy(n, n, (i, j) => entryOf(entry(i, j, n, random), i + 2 * j))
      const b = C.makeBy(n, 1, (i) => entryOf(1 / (i + 1), i))
      const real = R.map(({ re }: Z.Complex) => re)
      const calls = Object.entries(
        isComplex ? callsOn(C, m, b.entries) : callsOn(R, real(m), real(b).entries),
      )
      const [rank, ...answers] = pari([
        `m=${inPari(m)};b=${inPari(b)};matrank(m)`,
        ...calls.map(([expression]) => `Str("=",${listed(`(()->${expression})()`)})`),
      ])
      const id = `${isComplex ? 'complex' : 'real'} ${name} of size ${n}`
      yield expecting(
        `the rank of ${id}`,
        orThrow(isComplex ? C.rank(m) : R.rank(real(m))),
        Number(rank),
      )
      const context = B.context({
        precision: trial < 4 ? 53 : 200,
        rounding: roundingModes[count % roundingModes.length],
      })
      for (const [k, [expression, call]] of calls.entries()) {
        const { value, flags } = B.track(context, call)
        const texts = answers[k].slice(1).split(',').filter(Boolean)
        const expected = B.track(context, (c) =>
          texts.map((text) => B.fromFraction(fractionOf(text), c)),
        )
        yield expecting(
          `${expression} for ${id}`,
          value._tag === 'Left'
            ? value.left._tag
            : [
                ...value.right
                  .flatMap((x) => ('re' in x ? [x.re, x.im] : [x, B.zero]))
                  .map(B.toHex),
                flags.inexact,
              ].join(),
          texts.length === 0
            ? 'Singular'
            : [...expected.value.map(B.toHex), expected.flags.inexact].join(),
        )
      }
    }
}

import { orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as Exact from '@exact-ts/linalg/exact'
import * as R from '@exact-ts/linalg/real'
import { pari, python } from '../programs.js'
import { type Contender, type Row, type Sample, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

const DIGITS = 50
const context = B.context({ precision: B.digitsToBits(DIGITS) })

/** Answers are held against each other as magnitudes, to 30 places, since signs of factors are free. */
const shown = (xs: ReadonlyArray<B.Float>): string =>
  xs
    .map((x) => orThrow(B.toBigInt(B.mul(B.abs(x), B.fromInteger(10n ** 30n), context), 'trunc')))
    .join()

const randomMatrix = (n: number): R.Matrix<B.Float> => {
  const random = seededBits()
  return R.makeBy(n, n, () =>
    B.ldexp(
      B.fromInteger(random(context.precision) - (3n << BigInt(context.precision - 2))),
      2 - context.precision,
      context,
    ),
  )
}

const texts = (m: R.Matrix<B.Float>): string[][] =>
  R.toRows(R.map(m, (x) => B.toString(x, context)))

const mpmath = (m: R.Matrix<B.Float>, work: string, values: string): Contender =>
  python(
    'mpmath',
    `from mpmath import *\nmp.dps = ${DIGITS}\nm = matrix(${JSON.stringify(texts(m))})`,
    work,
    `','.join(str(int(abs(x) * 10**30)) for x in ${values})`,
  )

/** PARI's clock counts whole milliseconds, so it solves many times. */
const matsolve = (rows: string[][], repeats: number, show: string): Contender => {
  const setup = `default(realprecision, ${DIGITS});\nm = [${rows.map((row) => row.join()).join(';')}]; b = vectorv(#m, i, 1)`
  const { name, run } = pari(
    setup,
    `vector(${repeats}, k, matsolve(m, b))[1]`,
    `strjoin([${show} | x <- r], ",")`,
  )
  return {
    name,
    run: () => {
      const sample = run() as Sample | undefined
      return sample && { ...sample, ms: sample.ms / repeats }
    },
  }
}

const smallIntegers = (n: number): Exact.Matrix<bigint> => {
  const random = seededBits()
  return Exact.makeBy(n, n, () => (random(32) % 199n) - 99n)
}

const solvingExactly = (m: Exact.Matrix<bigint>): Contender =>
  timed(
    'exact-ts',
    () => orThrow(Exact.solve(m, Exact.ones(m.rows, 1).entries)),
    (xs) => xs.map(F.key).join(),
  )

const exactMatsolve = (m: Exact.Matrix<bigint>, repeats: number): Contender =>
  matsolve(Exact.toRows(Exact.map(m, String)), repeats, 'Str(numerator(x), "/", denominator(x))')

const solving = (name: string, n: number): Contender => {
  const m = randomMatrix(n)
  return timed(name, () => orThrow(R.solve(m, R.ones(n, 1).entries, context)), shown)
}

const againstMpmath = (
  name: string,
  prepare: (m: R.Matrix<B.Float>) => R.Matrix<B.Float>,
  ours: (m: R.Matrix<B.Float>) => ReadonlyArray<B.Float>,
  work: string,
  values: string,
): Row => ({
  title: `linalg ${name}, 30×30 at ${DIGITS} digits`,
  prepare: () => {
    const m = prepare(randomMatrix(30))
    return {
      count: 1,
      ours: timed('exact-ts', () => ours(m), shown),
      peers: [{ ...mpmath(m, work, values), target: 10 }],
    }
  },
})

export const linalgRows: ReadonlyArray<Row> = [
  {
    title: `linalg solve, 50×50 at ${DIGITS} digits`,
    prepare: async () => {
      const { create, all } = await import('mathjs')
      const math = create(all, { number: 'BigNumber', precision: DIGITS })
      const m = randomMatrix(50)
      const [a, b] = [
        texts(m).map((row) => row.map((text) => math.bignumber(text))),
        Array.from({ length: 50 }, () => math.bignumber(1)),
      ]
      const mathjs = timed(
        'mathjs BigNumber',
        () => math.lusolve(a, b) as unknown as Array<typeof b>,
        (xs) => xs.map(([x]) => x.abs().times('1e30').trunc().toFixed()).join(),
      )
      return {
        count: 1,
        ours: solving('exact-ts', 50),
        peers: [
          { ...matsolve(texts(m), 40, 'floor(abs(x) * 10^30)'), target: 1 / 1.5 },
          ...[mpmath(m, 'lu_solve(m, ones(50, 1))', 'r'), mathjs].map((peer) => ({
            ...peer,
            target: 15,
          })),
        ],
      }
    },
  },
  {
    title: `linalg solve, 100×100 at ${DIGITS} digits`,
    prepare: () => ({
      count: 1,
      ours: solving('exact-ts', 100),
      peers: [{ ...solving('the same at 50×50', 50), isComparable: false, target: 1 / 8 }],
    }),
  },
  againstMpmath(
    'qr',
    (m) => m,
    (m) => R.toRows(orThrow(R.qr(m, context)).r).map((row, i) => row[i]),
    'qr(m)',
    '(r[1][i, i] for i in range(30))',
  ),
  {
    title: 'linalg exact solve, 40×40, entries under 100',
    prepare: async () => {
      const math = await import('mathjs')
      const m = smallIntegers(40)
      const [a, b] = [
        Exact.toRows(m).map((row) => row.map((n) => math.fraction(Number(n)))),
        Array.from({ length: 40 }, () => math.fraction(1)),
      ]
      const theirs = timed(
        'mathjs Fraction',
        () => math.lusolve(a, b) as unknown as Array<typeof b>,
        (xs) => xs.map(([x]) => `${x.s * x.n}/${x.d}`).join(),
      )
      return {
        count: 1,
        ours: solvingExactly(m),
        peers: [
          { ...exactMatsolve(m, 40), target: 1 },
          { ...theirs, target: 30 },
        ],
      }
    },
  },
  {
    title: 'linalg exact solve, 100×100, entries under 100',
    prepare: () => {
      const m = smallIntegers(100)
      return { count: 1, ours: solvingExactly(m), peers: [{ ...exactMatsolve(m, 4), target: 1 }] }
    },
  },
]

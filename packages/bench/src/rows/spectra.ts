import { orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as R from '@exact-ts/linalg/real'
import { pari, python } from '../programs.js'
import { type Row, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

type Floats = R.Matrix<B.Float>

const SIZE = 30
const DIGITS = 50
const context = B.context({ precision: B.digitsToBits(DIGITS) })

/** Answers are held against each other as magnitudes, to 30 places. */
const shown = (xs: ReadonlyArray<B.Float>): string =>
  xs
    .map((x) => orThrow(B.toBigInt(B.mul(B.abs(x), B.fromInteger(10n ** 30n), context), 'trunc')))
    .join()

const randomMatrix = (): Floats => {
  const [random, { precision }] = [seededBits(), context]
  return R.makeBy(SIZE, SIZE, () =>
    B.ldexp(
      B.fromInteger(random(precision) - (3n << BigInt(precision - 2))),
      2 - precision,
      context,
    ),
  )
}

/** A peer's work on `m`, and the values in its result `r`. */
type Script = readonly [work: string, values: string]

const row = (
  name: string,
  prepare: (m: Floats) => Floats,
  ours: (m: Floats) => ReadonlyArray<B.Float>,
  inMpmath: Script,
  inPari: Script,
): Row => ({
  title: `linalg ${name}, ${SIZE}×${SIZE} at ${DIGITS} digits`,
  prepare: () => {
    const m = prepare(randomMatrix())
    const texts = R.toRows(R.map(m, (x) => B.toString(x, context)))
    const mpmath = python(
      'mpmath',
      `from mpmath import *\nmp.dps = ${DIGITS}\nm = matrix(${JSON.stringify(texts)})`,
      inMpmath[0],
      `','.join(str(int(abs(x) * 10**30)) for x in ${inMpmath[1]})`,
    )
    return {
      count: 1,
      ours: timed('exact-ts', () => ours(m), shown),
      peers: [
        { ...mpmath, target: 10 },
        pari(
          `default(realprecision, ${DIGITS});\nm = [${texts.join(';')}]`,
          inPari[0],
          `[floor(abs(x) * 10^30) | x <- ${inPari[1]}]`,
        ),
      ],
    }
  },
})

export const spectraRows: ReadonlyArray<Row> = [
  row(
    'eigh',
    (m) => orThrow(R.add(m, R.transpose(m), context)),
    (m) => orThrow(R.eigh(m, context)).values,
    ['eigh(m)', 'r[0]'],
    ['qfjacobi(m)', 'r[1]'],
  ),
  // PARI has no singular values. Those of this well-conditioned matrix survive its squaring.
  row(
    'svd',
    (m) => m,
    (m) => orThrow(R.svd(m, context)).values,
    ['svd(m)', 'r[1]'],
    ['qfjacobi(m~ * m)', 'Vecrev(sqrt(r[1]))'],
  ),
]

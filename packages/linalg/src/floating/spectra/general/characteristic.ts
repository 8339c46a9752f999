import { bitLength } from '@exact-ts/integer'
import type { Pair, Real } from '../../Scalars.js'
import type { Effort } from '../effort.js'
import type { Polynomial } from './polynomial.js'

type Vector = ReadonlyArray<Pair>

const ZERO: Real = { m: 0n, e: -Infinity }
const ONE: Pair = { re: { m: 1n, e: 0 }, im: ZERO }

/** sum + x·y, exactly. The product comes before the shift, so that entries far apart in size stay cheap. */
const plusProduct = (sum: Real, x: Real, y: Real, isNegated: boolean): Real => {
  if (x.m === 0n || y.m === 0n) return sum
  const [m, e] = [isNegated ? -x.m * y.m : x.m * y.m, x.e + y.e]
  if (sum.m === 0n) return { m, e }
  return e < sum.e
    ? { m: m + (sum.m << BigInt(sum.e - e)), e }
    : { m: sum.m + (e === sum.e ? m : m << BigInt(e - sum.e)), e: sum.e }
}

/** The exact sum of products, as far as ys goes. */
const dot = (xs: Vector, ys: Vector): Pair => {
  let [re, im] = [ZERO, ZERO]
  for (let k = 0; k < ys.length; k++) {
    const [x, y] = [xs[k], ys[k]]
    re = plusProduct(plusProduct(re, x.re, y.re, false), x.im, y.im, true)
    im = plusProduct(plusProduct(im, x.re, y.im, false), x.im, y.re, false)
  }
  return { re, im }
}

const negate = ({ re, im }: Pair): Pair => ({ re: { ...re, m: -re.m }, im: { ...im, m: -im.m } })

/** Berkowitz's algorithm, which never divides. Each r·Aᵏ·c is taken as (r·Aⁱ)(Aʲ·c), which halves the lengths. */
const berkowitz = (rows: ReadonlyArray<Vector>): Vector => {
  const columns = rows.map((_, j) => rows.map((row) => row[j]))
  return rows.reduce<Vector>(
    (before, row, size) => {
      const series = [ONE, negate(row[size])]
      let [left, right] = [row.slice(0, size), columns[size].slice(0, size)]
      for (let k = 0; k < size; k++) {
        if (k % 2 === 1) right = right.map((_, i) => dot(rows[i], right))
        else if (k > 0) left = left.map((_, j) => dot(columns[j], left))
        series.push(negate(dot(left, right)))
      }
      return series.map((_, k) => dot(series.slice(0, k + 1).reverse(), before.slice(0, k + 1)))
    },
    [ONE],
  )
}

/** The eigenvalues other than zero are the roots of `polynomial`, times 2^exponent. */
export interface Characteristic {
  readonly polynomial: Polynomial
  readonly exponent: number
}

/** Of the rows of a matrix whose entries are held exactly. Gives nothing if it is too much work. */
export const characteristicOf = (
  rows: ReadonlyArray<Vector>,
  effort: Effort,
): Characteristic | undefined => {
  const n = rows.length
  const parts = rows
    .flatMap((row) => row.flatMap(({ re, im }) => [re, im]))
    .filter(({ m }) => m !== 0n)
  const longest = parts.reduce((bits, { m }) => Math.max(bits, bitLength(m)), 1)
  const width =
    parts.reduce((top, { m, e }) => Math.max(top, e + bitLength(m)), -Infinity) -
    parts.reduce((bottom, { e }) => Math.min(bottom, e), Infinity)
  if (!effort((parts.length * n * n) / 4, longest, Math.max(longest, (n * width) / 4)))
    return undefined
  if (!effort(n * n, (n * width) / 2)) return undefined
  const coefficients = [...berkowitz(rows)]
  while (coefficients.at(-1)?.re.m === 0n && coefficients.at(-1)?.im.m === 0n) coefficients.pop()
  const exponent = coefficients.reduce(
    (least, { re, im }, k) =>
      Math.min(
        least,
        ...[re, im].map(({ m, e }) => (k === 0 || m === 0n ? Infinity : Math.floor(e / k))),
      ),
    Number.MAX_SAFE_INTEGER,
  )
  const whole = ({ m, e }: Real, k: number): bigint =>
    m === 0n ? 0n : m << BigInt(e - k * exponent)
  return {
    polynomial: coefficients.map(({ re, im }, k) => ({ re: whole(re, k), im: whole(im, k) })),
    exponent,
  }
}

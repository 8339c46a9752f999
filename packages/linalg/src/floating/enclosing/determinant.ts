import { isKnown, top } from '@exact-ts/ball'
import { one } from '@exact-ts/float'
import type { Lines } from '../../integers/bareiss.js'
import { isSymmetric } from '../entries.js'
import { type Parts, partsOf, times } from '../exactly/complex.js'
import { exactDeterminant } from '../exactly/determinant.js'
import { type Sum, negated, scaled, sizeOf } from '../exactly/Sum.js'
import { isSingular } from '../rank.js'
import { type Balls, complexBalls, realBalls } from './balls.js'
import { GUARD_BITS, climb } from './climb.js'
import { BITS_PER_ROW, ballWork, factorBalls } from './elimination.js'
import { type Scaling, largestOf, scalingOf } from './scaling.js'
import { type Span, spanOf } from './Span.js'

const isOdd = (permutation: ReadonlyArray<number>): boolean =>
  permutation.reduce((count, x, i) => count + permutation.slice(i).filter((y) => y < x).length, 0) %
    2 ===
  1

/** An exact product of more terms than this is not kept. */
const MAX_CENTER_TERMS = 16

/** A pivot is near its entry if elimination took less than 2^-this of it. */
const NEAR_BITS = 16

/**
 * The product of the pivots. Where each is near the entry in its place, it is given as the exact
 * product of those entries and an offset, which shows on which side of that it lies, however near.
 */
const enclose = <T>(
  S: Balls<T>,
  entries: Lines<Parts>,
  { order, rows, columns }: Scaling,
  partCount: number,
): Span[] | undefined => {
  const even = order.map((i) =>
    entries[i].map((x, j) => x.map((part) => scaled(part, -rows[i] - columns[j]))),
  )
  const factors = factorBalls(
    S,
    even.map((row) => row.map(S.of)),
  )
  if (factors === undefined) return undefined
  const product = (x: T, y: T): T => S.dot([x], [y], 0, 1)
  const shift = [...rows, ...columns].reduce((total, x) => total + x, 0)
  const scale = scaled(isOdd(factors.origins.map((i) => order[i])) ? negated([one]) : [one], shift)
  let [center, offset]: [Parts, T] = [[scale, []].slice(0, partCount), S.zero]
  factors.origins.forEach((i, k) => {
    const [entry, pivot, taken] = [even[i][k], factors.rows[k][k], factors.taken[k]]
    const isNear =
      largestOf(S.parts(taken).map(top)) < S.size(pivot) - NEAR_BITS &&
      center.flat().length < MAX_CENTER_TERMS
    if (isNear)
      [center, offset] = [
        times(center, entry),
        S.sub(product(offset, pivot), product(S.of(center), taken)),
      ]
    else [center, offset] = [center.map(() => []), product(S.add(S.of(center), offset), pivot)]
  })
  return S.parts(offset).every(isKnown)
    ? S.parts(offset).map((part, k) => spanOf(center[k], part))
    : undefined
}

/**
 * Hands `decide` ever narrower spans of the parts of a determinant,
 * until it gives an answer. The last are exact. The matrix is a `realMatrix`.
 */
export const decideDeterminant = <R>(
  matrix: Lines<Sum>,
  partCount: number,
  precision: number,
  decide: (parts: ReadonlyArray<Span>) => R | undefined,
): R | undefined => {
  const ofExact = (parts: Parts | undefined): R | undefined =>
    parts && decide(parts.map((x) => [x, x]))
  const zero: Parts = [[], []].slice(0, partCount)
  const entries = partsOf(matrix, partCount)
  const scaling = scalingOf(entries.map((row) => row.map((x) => largestOf(x.map(sizeOf)))))
  if (scaling === undefined) return ofExact(zero)
  const n = entries.length
  const exact = exactDeterminant(matrix, partCount)
  const isReal = partCount === 2 && isSymmetric(matrix, 1)
  const firstBits = precision + GUARD_BITS + BITS_PER_ROW * matrix.length
  // An exact value ends the search, even if it cannot be decided.
  return climb<{ readonly answer: R | undefined }>({
    firstBits,
    isFair: exact.isFair,
    workAt: (bits) => ballWork((n * matrix.length * matrix.length) / 3, bits),
    enclosing: (bits) => {
      const spans =
        partCount === 1
          ? enclose(realBalls(bits), entries, scaling, 1)
          : enclose(complexBalls(bits), entries, scaling, 2)
      if (spans === undefined)
        return bits === firstBits && isSingular(matrix) ? { answer: ofExact(zero) } : undefined
      const answer = decide(isReal ? [spans[0], [[], []]] : spans)
      return answer === undefined ? undefined : { answer }
    },
    exactly: (budget) => {
      const parts = exact.within(budget)
      return parts && { answer: ofExact(parts) }
    },
  })?.answer
}

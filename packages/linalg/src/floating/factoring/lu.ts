import { sign } from '@exact-ts/ball'
import { chainResult, fallible2, mapResult, right } from '@exact-ts/core/internal'
import { checkContext } from '@exact-ts/float/internal'
import type { Lines } from '../../integers/bareiss.js'
import type { LU } from '../../Matrix.js'
import type { OfMatrix } from '../decompositions.js'
import type { Balls } from '../enclosing/balls.js'
import { checkEntries } from '../entries.js'
import { type Parts, conjugate, times } from '../exactly/complex.js'
import { quotientStandIn } from '../exactly/standIns.js'
import type { Kind } from '../Kind.js'
import { type Factoring, roundedFactor, settleFactors, standInFor } from './settle.js'

interface Factors {
  /** Both, without the ones on the lower's diagonal. */
  readonly rows: Lines<Parts>
  readonly origins: ReadonlyArray<number>
}

/** Whether x is certainly the larger. Sizes that are this near do not tell. */
const isLarger = <T>(S: Balls<T>, x: T, y: T): boolean => {
  const gap = S.size(x) - S.size(y)
  if (!(Math.abs(gap) <= 1)) return gap > 0
  const [first, second] = [x, y].map((z) => S.dot([z], [S.conjugate(z)], 0, 1))
  return sign(S.parts(S.sub(first, second))[0]) === 1
}

/** Crout's order of elimination, which stops at the first entry that it cannot round. */
const enclosing: Factoring<Factors>['enclosing'] = (S, rows, context) => {
  const lines = rows.map((row, origin) => ({ row, origin, found: [] as Parts[] }))
  const column = rows.map(() => S.zero)
  for (let j = 0; j < rows[0]?.length; j++) {
    let chosen = j
    lines.forEach(({ row }, i) => {
      column[i] = row[j] = S.sub(row[j], S.dot(row, column, 0, Math.min(i, j)))
      if (i > j && isLarger(S, column[i], column[chosen])) chosen = i
    })
    if (chosen > j) [lines[j], lines[chosen]] = [lines[chosen], lines[j]]
    for (const [i, { row, found }] of lines.entries()) {
      if (i > j && !S.isZero(row[j])) {
        if (S.size(lines[j].row[j]) === -Infinity) return undefined
        row[j] = S.div(row[j], lines[j].row[j])
      }
      const entry = standInFor(S, row[j], context)
      if (entry === undefined) return undefined
      found.push(entry)
    }
  }
  return right({
    rows: lines.map(({ found }) => found),
    origins: lines.map(({ origin }) => origin),
  })
}

const quotientOf = (x: Parts, y: Parts, precision: number): Parts => {
  const [dividend, [divisor]] = x.length === 1 ? [x, y] : [x, y].map((z) => times(z, conjugate(y)))
  return dividend.map((part) => quotientStandIn(part, divisor, precision))
}

const exactly: Factoring<Factors>['exactly'] = ({ rows, divisors, origins }, precision) =>
  right({
    rows: rows.map((row, i) =>
      row.map((x, j) => quotientOf(x, i > j ? rows[j][j] : divisors[i], precision)),
    ),
    origins,
  })

export const luOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, LU<A>> =>
  fallible2((m, context) => {
    checkContext(context)
    const factors = chainResult(checkEntries(kind, [m]), () =>
      settleFactors(kind, m, { pivoting: 'partial', enclosing, exactly }, context),
    )
    return mapResult(factors, ({ rows, origins }) => {
      const steps = Math.min(m.rows, m.columns)
      const inLower = (i: number, j: number): A | undefined =>
        i > j ? undefined : i === j ? kind.one : kind.zero
      const inUpper = (i: number, j: number): A | undefined => (i > j ? kind.zero : undefined)
      return {
        lower: roundedFactor(kind, rows, [m.rows, steps], inLower, context),
        upper: roundedFactor(kind, rows, [steps, m.columns], inUpper, context),
        permutation: origins,
      }
    })
  })

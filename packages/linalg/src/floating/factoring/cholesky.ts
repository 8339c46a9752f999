import { type Ball, isNarrow, sign, top } from '@exact-ts/ball'
import { chainResult, fallible2, mapResult, right } from '@exact-ts/core/internal'
import { type Matrix, toRows, withSquare } from '../../Matrix.js'
import { checkHermitian, notDefinite } from '../algorithms/definite.js'
import type { OfMatrix } from '../decompositions.js'
import { spanOf } from '../enclosing/Span.js'
import { mirrored, realVector } from '../entries.js'
import type { Parts } from '../exactly/complex.js'
import { quotientStandIn, rootStandIn } from '../exactly/standIns.js'
import { mul, negated, scaled, sizeOf, sub } from '../exactly/Sum.js'
import { type Kind, working } from '../Kind.js'
import { type Factoring, roundedFactor, settleFactors, standInFor } from './settle.js'

const isAbove = (x: Ball, floor: number): boolean =>
  isNarrow(x) && sizeOf(spanOf([], x)[0]) > floor + 1

/** A pivot that is lost in the last bits of its entry is not positive: pivot j must be at least 2^floors[j]. */
const factoring = (floors: ReadonlyArray<number>): Factoring<Parts[][]> => ({
  pivoting: 'least',
  enclosing: (S, rows, context) => {
    const found = rows.map((): Parts[] => [])
    for (const [j, pivotRow] of rows.entries()) {
      const conjugates = pivotRow.slice(0, j).map(S.conjugate)
      const reduced = (i: number): (typeof pivotRow)[number] =>
        S.sub(rows[i][j], S.dot(rows[i], conjugates, 0, j))
      const [pivot] = S.parts(reduced(j))
      if (sign(pivot) === -1 || top(pivot) <= floors[j]) return notDefinite(j, context.precision)
      if (!isAbove(pivot, floors[j])) return undefined
      const root = S.rootOf(pivot)
      for (let i = j; i < rows.length; i++) {
        rows[i][j] = i === j ? root : S.div(reduced(i), root)
        const entry = standInFor(S, rows[i][j], context)
        if (entry === undefined) return undefined
        found[i].push(entry)
      }
    }
    return right(found)
  },
  exactly: ({ rows, divisors, origins }, precision) => {
    const bad = rows.findIndex(
      (row, j) =>
        origins[j] !== j || sub(row[j][0], scaled(divisors[j][0], floors[j]))[0]?.sign < 0,
    )
    if (bad >= 0) return notDefinite(bad, precision)
    const squares = rows.map((row, j) => mul(row[j][0], divisors[j][0]))
    const entryOf = (x: Parts, j: number): Parts =>
      x.map((part) => {
        const square = quotientStandIn(mul(part, part), squares[j], 2 * precision + 4)
        const root = rootStandIn(square, precision)
        return part[0]?.sign < 0 ? negated(root) : root
      })
    return right(rows.map((row, i) => row.slice(0, i + 1).map(entryOf)))
  },
})

/** That of the Hermitian matrix with the same lower triangle. */
export const choleskyOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Matrix<A>> =>
  fallible2((m, context) => {
    const checked = working(kind, [m], context, ({ S, enter }) =>
      withSquare(m, () => checkHermitian(S, enter(toRows(m)), context.precision)),
    )
    const found = chainResult(checked, () => {
      const hermitian = mirrored(kind, m)
      const floors = toRows(hermitian).map((row, j) => {
        const size = sizeOf(realVector(kind, [row[j]])[0])
        return size === -Infinity ? 0 : size - 1 - context.precision
      })
      return settleFactors(kind, hermitian, factoring(floors), context)
    })
    return mapResult(found, (rows) =>
      roundedFactor(
        kind,
        rows,
        [m.rows, m.rows],
        (i, j) => (i < j ? kind.zero : undefined),
        context,
      ),
    )
  })

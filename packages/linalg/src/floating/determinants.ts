import { type Result, chainResult, fallible2, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { type Complex, make } from '@exact-ts/float/complex'
import { checkContext } from '@exact-ts/float/internal'
import { withSquare } from '../Matrix.js'
import type { OfMatrix } from './decompositions.js'
import { decideDeterminant } from './enclosing/determinant.js'
import { argumentOf, logOfMagnitude } from './enclosing/logarithm.js'
import { type Span, ifAll, standIn } from './enclosing/Span.js'
import { checkEntries, partCount, realMatrix, roundedVector } from './entries.js'
import { tooSpread } from './exactly/budget.js'
import { roundSum } from './exactly/Sum.js'
import { COMPLEX, type Kind, REAL } from './Kind.js'

/** A real number as `sign · exp(log)`. Zero has the sign 0 and the logarithm -Infinity. */
export interface SignedLog {
  readonly sign: -1 | 0 | 1
  readonly log: B.Float
}

/** `decide` raises flags only when it gives an answer. */
const byDeterminant = <A, W, R>(
  kind: Kind<A, W>,
  decide: (parts: ReadonlyArray<Span>, context: B.Context) => R | undefined,
): OfMatrix<A, R> =>
  fallible2((m, context) => {
    const { precision } = checkContext(context)
    return chainResult(checkEntries(kind, [m]), () =>
      withSquare(m, (): Result<R> => {
        const answer = decideDeterminant(realMatrix(kind, m), partCount(kind), precision, (parts) =>
          decide(parts, context),
        )
        return answer === undefined ? tooSpread('the determinant') : right(answer)
      }),
    )
  })

export const determinantOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, A> =>
  byDeterminant(kind, (parts, context) => {
    const standIns = ifAll(parts.map((span) => standIn(span, context)))
    return standIns && roundedVector(kind, standIns, context)[0]
  })

const isZero = (parts: ReadonlyArray<Span>): boolean =>
  parts.flat().every((end) => end.length === 0)

export const realLogDeterminant: OfMatrix<B.Float, SignedLog> = byDeterminant(
  REAL,
  (parts, context): SignedLog | undefined => {
    if (isZero(parts)) return { sign: 0, log: B.log(B.zero, context) }
    const log = logOfMagnitude(parts, context)
    return log && { sign: parts[0][0][0].sign, log: roundSum(log, context) }
  },
)

export const complexLogDeterminant: OfMatrix<Complex, Complex> = byDeterminant(
  COMPLEX,
  (parts, context) => {
    if (isZero(parts)) return make(B.log(B.zero, context), B.zero)
    const re = logOfMagnitude(parts, context)
    const im = re && argumentOf(parts, context)
    return re && im && make(roundSum(re, context), roundSum(im, context))
  },
)

import { type Dual, MAX_RESULT_BITS, dual } from '@exact-ts/core'
import {
  type Result,
  allOf,
  chainResult,
  checkNumber,
  fallible,
  fallible2,
  mapResult,
  right,
  tooManyBits,
  checkArray,
} from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import * as Algebra from '../algebra.js'
import {
  type Matrix,
  checkMatrix,
  formatWith,
  fromRows,
  makeBy,
  map,
  toColumns,
  toRows,
} from '../Matrix.js'
import { type Operands, inverse } from './elimination.js'
import { FRACTIONS } from './entries.js'

/** A matrix as a result: its entries are fractions. */
export type Fractions = Matrix<F.Fraction>

/** A vector as an argument: its entries are fractions or `bigint`s. */
export type Vector = ReadonlyArray<F.Operand>

const lifted = (m: Operands): Fractions => map(m, lift)

const vector = (xs: Vector): ReadonlyArray<F.Fraction> => checkArray(xs).map(lift)

/**
 * Each `number` as the decimal that it prints as. `OutOfDomain` for NaN and the infinities.
 * `ShapeMismatch` if the rows differ in length.
 */
export const fromNumbers = (rows: ReadonlyArray<ReadonlyArray<number>>): Result<Fractions> =>
  chainResult(
    allOf(checkArray(rows).map((row) => allOf(checkArray(row).map(F.fromNumber)))),
    fromRows,
  )

/** A matrix whose every entry is 0. Throws `RangeError` for more than `MAX_LIST_LENGTH` entries. */
export const zeros = (rows: number, columns: number): Fractions =>
  makeBy(rows, columns, () => F.zero)

/** A matrix whose every entry is 1. Throws `RangeError` for more than `MAX_LIST_LENGTH` entries. */
export const ones = (rows: number, columns: number): Fractions => makeBy(rows, columns, () => F.one)

/** The square matrix with ones on its diagonal, and zeros elsewhere. */
export const identity = (size: number): Fractions => Algebra.identity(FRACTIONS, size)

/** The square matrix with these values on its diagonal, and zeros elsewhere. */
export const diagonal = (values: Vector): Fractions => Algebra.diagonal(F.zero, vector(values))

/** The sum, entry by entry. `ShapeMismatch` unless the shapes are the same. */
export const add: Dual<Operands, Operands, Result<Fractions>> = fallible2((a, b) =>
  Algebra.add(FRACTIONS, lifted(a), lifted(b), 1),
)

/** a - b, entry by entry. `ShapeMismatch` unless the shapes are the same. */
export const sub: Dual<Operands, Operands, Result<Fractions>> = fallible2((a, b) =>
  Algebra.add(FRACTIONS, lifted(a), lifted(b), -1),
)

/** Each entry times a factor. */
export const scale: Dual<Operands, F.Operand, Fractions> = dual((m, factor) =>
  Algebra.scale(FRACTIONS, lifted(m), lift(factor)),
)

/** The product a · b. `ShapeMismatch` unless a has as many columns as b has rows. */
export const mul: Dual<Operands, Operands, Result<Fractions>> = fallible2((a, b) =>
  Algebra.mul(FRACTIONS, lifted(a), lifted(b)),
)

/** m · xs, with xs as a column. `ShapeMismatch` unless it has an entry for each column of m. */
export const mulVector: Dual<Operands, Vector, Result<ReadonlyArray<F.Fraction>>> = fallible2(
  (m, xs) => Algebra.mulVector(FRACTIONS, lifted(m), vector(xs)),
)

/** The matrix whose entry (i, j) is `xs[i]` times `ys[j]`. */
export const outer: Dual<Vector, Vector, Fractions> = dual((xs, ys) =>
  Algebra.outer(FRACTIONS, vector(xs), vector(ys)),
)

/** The cross product. `ShapeMismatch` unless both vectors have three entries. */
export const cross: Dual<Vector, Vector, Result<ReadonlyArray<F.Fraction>>> = fallible2((xs, ys) =>
  Algebra.cross(FRACTIONS, vector(xs), vector(ys)),
)

/**
 * The sum of the diagonal.
 *
 * @errors `ShapeMismatch` unless the matrix is square.
 */
export const trace = fallible((m: Operands): Result<F.Fraction> =>
  Algebra.trace(FRACTIONS, lifted(m)),
)

/** Up to this many bits in all, a matrix is simply squared; past it, its growth so far foretells the rest. */
const SURE_BITS = 2 ** 16

const bitsIn = (m: Fractions): number =>
  m.entries.reduce((bits, x) => bits + bitLength(x.numerator) + bitLength(x.denominator) - 1, 0)

/**
 * A whole power. A negative one may be `Singular`. `TooLarge`, early, where all the entries together would pass `MAX_RESULT_BITS`.
 *
 * @param m
 * @param exponent
 * @errors `ShapeMismatch` unless the matrix is square.
 */
export const pow: Dual<Operands, number, Result<Fractions>> = fallible2((given, exponent) => {
  const m = lifted(given)
  let [squaringsLeft, before] = [Math.abs(checkNumber(exponent)).toString(2).length - 1, 0]
  return Algebra.pow(
    FRACTIONS,
    m,
    exponent,
    () => inverse(m),
    (half) => {
      const bits = bitsIn(half)
      const foretold =
        bits > SURE_BITS && bits > 1.8 * before && before > 0 ? bits * 2 ** squaringsLeft : 2 * bits
      ;[squaringsLeft, before] = [squaringsLeft - 1, bits]
      return foretold > MAX_RESULT_BITS
        ? tooManyBits(`that matrix to the power ${exponent}`)
        : right(half)
    },
  )
})

const largestSum = (lines: ReadonlyArray<Vector>): F.Fraction =>
  lines.reduce<F.Fraction>((largest, line) => F.max(largest, F.sum(line.map(F.abs))), F.zero)

/** The largest sum of magnitudes in a column. */
export const normOne = (m: Operands): F.Fraction => largestSum(toColumns(m))

/** The largest sum of magnitudes in a row. */
export const normInfinity = (m: Operands): F.Fraction => largestSum(toRows(m))

const conditionBy = (norm: (m: Operands) => F.Fraction, m: Operands): Result<F.Fraction> =>
  mapResult(inverse(m), (inverted) => F.mul(norm(m), norm(inverted)))

/**
 * The condition number in `normOne`: that norm of a square matrix times that of its inverse. `Singular` if it has none.
 *
 * @errors `ShapeMismatch` unless the matrix is square.
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(conditionNumberOne)) // => F.make(21, 1)
 */
export const conditionNumberOne = fallible((m: Operands) => conditionBy(normOne, m))

/**
 * The condition number in `normInfinity`. `Singular` for a matrix with no inverse.
 *
 * @errors `ShapeMismatch` unless the matrix is square.
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(conditionNumberInfinity)) // => F.make(21, 1)
 */
export const conditionNumberInfinity = fallible((m: Operands) => conditionBy(normInfinity, m))

/** The sum of the squares of the entries. Its root is seldom a fraction. */
export const normFrobeniusSquared = (m: Operands): F.Fraction =>
  FRACTIONS.dot(checkMatrix(m).entries, m.entries)

/** A line for each row, with the columns aligned. */
export const toString = (m: Operands): string => formatWith(m, F.toString)

import { type Result, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import { signedSignificand } from '@exact-ts/float/internal'
import { type Matrix, makeBy, map, toRows } from '../../../Matrix.js'
import { fromReal } from '../../Kind.js'
import { type Pair, type Real, type Scalars } from '../../Scalars.js'
import { effortFor, tooMuchWork } from '../effort.js'
import { balancingScales } from './balance.js'
import { areEqual, byPolynomial, onDiagonal, shifted } from './eigenvalues.js'
import { type Eigenspace, RUN_PRODUCTS, eigenspacesOf } from './eigenvectors.js'

/** For value k, column k of `right` is an x with `m · x = λx`, and row k of `left` a y with `y · m = λy`; each of length 1. */
export interface Eigen {
  readonly values: ReadonlyArray<Z.Complex>
  readonly right: Matrix<Z.Complex>
  readonly left: Matrix<Z.Complex>
}

/** An eigenvalue with one vector on each side. */
interface Triple {
  readonly value: Z.Complex
  readonly right: ReadonlyArray<Z.Complex>
  readonly left: ReadonlyArray<Z.Complex>
}

const exactly = (x: B.Float): Real => {
  const m = signedSignificand(x as B.Finite)
  return { m, e: m === 0n ? -Infinity : (x as B.Finite).exponent }
}

/** As many as the multiplicity. A defective eigenvalue repeats its vectors. */
const triplesOf = (space: Eigenspace, context: B.Context): Triple[] => {
  const leave = ({ re, im }: Pair): Z.Complex =>
    Z.make(fromReal(re, context), fromReal(im, context))
  return Array.from({ length: space.multiplicity }, (_, k) => ({
    value: leave(space.value),
    right: space.right[k % space.right.length].map(leave),
    left: space.left[k % space.left.length].map(leave),
  }))
}

/** The conjugate of what is already rounded, so that a pair matches in every rounding mode. */
const conjugated = ({ value, right, left }: Triple): Triple => {
  const conjugate = (z: Z.Complex): Z.Complex => (B.isZero(z.im) ? z : Z.conjugate(z))
  return { value: Z.conjugate(value), right: right.map(conjugate), left: left.map(conjugate) }
}

const inOrderOf = (
  diagonal: ReadonlyArray<Pair>,
  spaces: Eigenspace[],
  context: B.Context,
): Triple[] => {
  const triples = spaces.map((space) => triplesOf(space, context))
  return diagonal.flatMap((x) =>
    triples[spaces.findIndex(({ value }) => areEqual(x, value))].splice(0, 1),
  )
}

const ascending = (spaces: Eigenspace[], isReal: boolean, context: B.Context): Triple[] =>
  spaces
    .flatMap((space) => {
      const triples = triplesOf(space, context)
      return isReal && space.value.im.m !== 0n ? [...triples.map(conjugated), ...triples] : triples
    })
    .sort(({ value: x }, { value: y }) => B.compare(x.re, y.re) || B.compare(x.im, y.im))

/** Of a square matrix with finite entries. `S` only records the loss of bits. */
export const eigenOf = (
  m: Matrix<Z.Complex>,
  S: Scalars<Pair>,
  context: B.Context,
): Result<Eigen> => {
  const n = m.rows
  const given = toRows(map(m, ({ re, im }) => ({ re: exactly(re), im: exactly(im) })))
  const [isUpper, isLower] = [-1, 1].map((side) =>
    given.every((row, i) => row.every((x, j) => (j - i) * side <= 0 || S.isZero(x))),
  )
  const diagonal = given.map((row, i) => row[i])
  if (isUpper && isLower) {
    const identity = makeBy(n, n, (i, j) => (i === j ? Z.one : Z.zero))
    const values = diagonal.map(({ re, im }) =>
      Z.make(fromReal(re, context), fromReal(im, context)),
    )
    return right({ values, right: identity, left: identity })
  }
  if (S.loss) S.loss.hasOccurred = true
  const scales = balancingScales(given.map((row) => row.map(S.size)))
  const rows = given.map((row, i) => row.map((x, j) => shifted(x, scales[j] - scales[i])))
  const isReal = m.entries.every(({ im }) => B.isZero(im))
  const effort = effortFor(2 * RUN_PRODUCTS * (n + 2) ** 3, S.bits)
  const eigenvalues = isUpper || isLower ? onDiagonal(diagonal) : byPolynomial(rows, effort)
  const spaces = eigenspacesOf({ rows, scales, isReal }, eigenvalues, context.precision, effort)
  if (spaces === undefined) return tooMuchWork('entries or the eigenvalues')
  const triples =
    isUpper || isLower ? inOrderOf(diagonal, spaces, context) : ascending(spaces, isReal, context)
  return right({
    values: triples.map(({ value }) => value),
    right: makeBy(n, n, (i, k) => triples[k].right[i]),
    left: makeBy(n, n, (k, j) => triples[k].left[j]),
  })
}

import type { Dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  failure,
  fallible2,
  fallible3,
  mapResult,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import type { Context } from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import {
  type Matrix,
  checkMatrix,
  ofColumns,
  shapeMismatch,
  shapeOf,
  toRows,
  withSquare,
} from '../Matrix.js'
import { type InShape, type RightSide, asMatrix, singular, solving } from '../rightSide.js'
import { checkHermitian, factorCholesky } from './algorithms/definite.js'
import { hasIndependentColumns, isRegular, normalMatrix } from './enclosing/singularity.js'
import { problemOf, settle } from './enclosing/solution.js'
import { type System, systemOf } from './enclosing/System.js'
import {
  checkEntries,
  isSymmetric,
  partCount,
  realMatrix,
  realVector,
  roundedVector,
  transposed,
  unitSides,
} from './entries.js'
import { type Sum, dot } from './exactly/Sum.js'
import { type Kind, working } from './Kind.js'
import { type Probe, looksDependent, looksSingular } from './probes.js'

/** Solves for one right-hand side, as an array, or for many, as the columns of a matrix. */
export interface Solver<A> {
  <Side extends RightSide<A>>(b: Side, context: Context): (m: Matrix<A>) => Result<InShape<Side, A>>
  <Side extends RightSide<A>>(m: Matrix<A>, b: Side, context: Context): Result<InShape<Side, A>>
}

/** Gives numbers that round as the solutions do, for a checked matrix. Both are as `realVector` has them. */
type Method<A> = (m: Matrix<A>, sides: Sum[][], context: Context) => Result<Sum[][]>

const solver = <A, W>(
  kind: Kind<A, W>,
  checkShape: typeof withSquare,
  method: Method<A>,
): Solver<A> =>
  fallible3((m: Matrix<A>, b: RightSide<A>, context: Context) =>
    checkShape(m, () =>
      solving(m, b, (sides) => {
        checkContext(context)
        const solved = chainResult(checkEntries(kind, [m, asMatrix(b)]), () =>
          method(
            m,
            sides.map((side) => realVector(kind, side)),
            context,
          ),
        )
        return mapResult(solved, (columns) => columns.map((x) => roundedVector(kind, x, context)))
      }),
    ),
  )

const solveWith = (system: Result<System>, sides: Sum[][], context: Context): Result<Sum[][]> =>
  chainResult(system, (found) => settle(found, sides.map(problemOf), context))

const isWellConditioned = (system: System, precision: number): boolean =>
  (system.refiner()?.conditionBits ?? Infinity) < precision

/** The system of a checked square matrix, unless it is singular to the precision. The cheaper tests come first. */
export const regularSystem = <A, W>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  precision: number,
  isSuspect: Probe = looksSingular,
): Result<System> => {
  const system = systemOf(realMatrix(kind, m))
  if (system === undefined) return singular('the matrix is singular')
  return isWellConditioned(system, precision) ||
    !isSuspect(kind, m, precision) ||
    isRegular(system, precision)
    ? right(system)
    : singular(`the matrix is singular to ${precision} bits`)
}

export const luSolver = <A, W>(kind: Kind<A, W>): Solver<A> =>
  solver(kind, withSquare, (m, sides, context) =>
    solveWith(regularSystem(kind, m, context.precision), sides, context),
  )

export const inverseOf = <A, W>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  context: Context,
): Result<Matrix<A>> =>
  withSquare(m, () => {
    const { precision } = checkContext(context)
    const step = partCount(kind)
    const system = chainResult(checkEntries(kind, [m]), () => regularSystem(kind, m, precision))
    const solved = chainResult(system, (found) => {
      const problems = unitSides(found.matrix.length)
        .filter((_, k) => k % step === 0)
        .map(problemOf)
      // Symmetry makes a part of the diagonal zero, which no enclosure could show.
      if (isSymmetric(found.matrix, -1))
        problems.forEach((problem, k) => (problem.found[step * k] = []))
      if (step === 2 && isSymmetric(found.matrix, 1))
        problems.forEach((problem, k) => (problem.found[2 * k + 1] = []))
      return settle(found, problems, context)
    })
    return mapResult(solved, (columns) =>
      ofColumns(
        m.rows,
        columns.map((x) => roundedVector(kind, x, context)),
      ),
    )
  })

export const inverter = <A, W>(kind: Kind<A, W>): Dual<Matrix<A>, Context, Result<Matrix<A>>> =>
  fallible2((m, context) => inverseOf(kind, m, context))

const withTall: typeof withSquare = (m, body) =>
  checkMatrix(m).rows >= m.columns
    ? body()
    : shapeMismatch(`a ${shapeOf(m)} matrix has more unknowns than equations`)

/** Least squares by the normal equations, which lose nothing as they are formed exactly. */
export const qrSolver = <A, W>(kind: Kind<A, W>): Solver<A> =>
  solver(kind, withTall, (m, sides, context) => {
    const { precision } = context
    if (m.rows === m.columns)
      return solveWith(regularSystem(kind, m, precision, looksDependent), sides, context)
    const matrix = realMatrix(kind, m)
    const system = systemOf(normalMatrix(matrix))
    if (
      system === undefined ||
      !(
        isWellConditioned(system, 2 * precision) ||
        !looksDependent(kind, m, precision) ||
        hasIndependentColumns(matrix, precision)
      )
    )
      return singular(`the columns of the matrix are not independent to ${precision} bits`)
    const columns = transposed(matrix)
    return solveWith(
      right(system),
      sides.map((b) => columns.map((column) => dot(column, b))),
      context,
    )
  })

/** The factor only vouches for the matrix: the solution is that of the entries as given. */
export const choleskySolver = <A, W>(kind: Kind<A, W>): Solver<A> =>
  solver(kind, withSquare, (m, sides, context) => {
    const factor = working(kind, [m], { ...context, recorder: undefined }, ({ S, enter }) =>
      chainResult(checkHermitian(S, enter(toRows(m)), context.precision), (rows) =>
        factorCholesky(S, rows, context.precision),
      ),
    )
    const solved = chainResult(factor, () =>
      solveWith(anySystem(kind, m, 'the matrix is singular'), sides, context),
    )
    return solved._tag === 'Left' && solved.left._tag === 'Singular'
      ? failure('NotPositiveDefinite')(solved.left.message)
      : solved
  })

const anySystem = <A, W>(kind: Kind<A, W>, m: Matrix<A>, otherwise: string): Result<System> => {
  const system = systemOf(realMatrix(kind, m))
  return system === undefined ? singular(otherwise) : right(system)
}

export const triangularSolver = <A, W>(kind: Kind<A, W>, isUpper: boolean): Solver<A> =>
  solver(kind, withSquare, (m, sides, context) => {
    const bad = toRows(m).findIndex((row, i) =>
      realVector(kind, isUpper ? row.slice(0, i) : row.slice(i + 1)).some((x) => x.length > 0),
    )
    return bad >= 0
      ? outOfDomain(`the matrix is not ${isUpper ? 'upper' : 'lower'} triangular in row ${bad}`)
      : solveWith(
          anySystem(kind, m, 'the triangular matrix has a zero on its diagonal'),
          sides,
          context,
        )
  })

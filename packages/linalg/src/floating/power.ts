import {
  type Result,
  chainResult,
  checkSetting,
  fallible3,
  mapResult,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import type { Context } from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import * as Algebra from '../algebra.js'
import { type Matrix, map, ofColumns, withSquare } from '../Matrix.js'
import { matrix, widened } from './arithmetic.js'
import { settlePower } from './enclosing/power.js'
import type { System } from './enclosing/System.js'
import { checkEntries, partCount, realMatrix, roundedVector } from './entries.js'
import type { Kind } from './Kind.js'
import type { Operations } from './operations.js'
import { inverseOf, regularSystem } from './solvers.js'

/** In floats with guard bits, which carry NaN, the infinities and overflow as IEEE 754 does. */
const byFloats = <A, W>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  exponent: number,
  context: Context,
): Result<Matrix<A>> =>
  mapResult(
    Algebra.pow(
      kind.entries(widened(context)),
      m,
      exponent,
      () => inverseOf(kind, m, widened(context)),
      right,
    ),
    map((x) => kind.round(x, context)),
  )

const power = <A, W>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  exponent: number,
  context: Context,
): Result<Matrix<A>> => {
  if (exponent === -1) return inverseOf(kind, m, context)
  if (exponent === 2) return Algebra.mul(kind.entries(context), m, m)
  const checked = checkEntries(kind, [m])
  if (exponent >= 0 && (exponent < 2 || checked._tag === 'Left'))
    return byFloats(kind, m, exponent, context)
  const settled = (system: System | undefined): Result<Matrix<A>> => {
    const columns = settlePower(
      system?.matrix ?? realMatrix(kind, m),
      system,
      exponent,
      partCount(kind),
      context,
    )
    if (columns === 'vast') return byFloats(kind, m, exponent, context)
    return columns === undefined
      ? tooLarge(
          `an entry of that matrix to the power ${exponent} is too near zero or a tie to be rounded`,
        )
      : right(
          ofColumns(
            m.rows,
            columns.map((column) => roundedVector(kind, column, context)),
          ),
        )
  }
  return exponent > 0
    ? settled(undefined)
    : chainResult(
        chainResult(checked, () => regularSystem(kind, m, context.precision)),
        settled,
      )
}

export const powOf = <A, W>(kind: Kind<A, W>): Operations<A>['pow'] =>
  fallible3((given, exponent, context) => {
    checkContext(context)
    const m = matrix(kind, given)
    checkSetting('the exponent', exponent, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
    return withSquare(m, () => power(kind, m, exponent, context))
  })

import type { Pair, Real } from '../../Scalars.js'
import type { Effort } from '../effort.js'
import { characteristicOf } from './characteristic.js'
import { factorsOf } from './polynomial.js'
import { rootFinder } from './roots.js'

type Rows = ReadonlyArray<ReadonlyArray<Pair>>

export interface Eigenvalue {
  readonly value: Pair
  readonly multiplicity: number
}

/** Gives the distinct eigenvalues, always in one order, each part right to `goal` bits; or nothing, if that is too much work. */
export type Eigenvalues = (goal: number) => ReadonlyArray<Eigenvalue> | undefined

const ZERO: Real = { m: 0n, e: -Infinity }

export const shifted = ({ re, im }: Pair, k: number): Pair => ({
  re: { m: re.m, e: re.e + k },
  im: { m: im.m, e: im.e + k },
})

/** For exact entries, whose mantissas are odd. */
export const areEqual = (x: Pair, y: Pair): boolean =>
  x.re.m === y.re.m && x.re.e === y.re.e && x.im.m === y.im.m && x.im.e === y.im.e

/** Those of a triangular matrix. */
export const onDiagonal = (diagonal: ReadonlyArray<Pair>): Eigenvalues => {
  const values = diagonal
    .filter((x, i) => diagonal.findIndex((y) => areEqual(x, y)) === i)
    .map((value) => ({ value, multiplicity: diagonal.filter((x) => areEqual(x, value)).length }))
  return () => values
}

/** The roots of the exact characteristic polynomial. */
export const byPolynomial = (rows: Rows, effort: Effort): Eigenvalues => {
  const characteristic = characteristicOf(rows, effort)
  const factors = characteristic && factorsOf(characteristic.polynomial, effort)
  if (characteristic === undefined || factors === undefined) return () => undefined
  const finders = factors.map((factor) => rootFinder(factor, effort))
  const zeros = rows.length + 1 - characteristic.polynomial.length
  return (goal) => {
    const values = zeros === 0 ? [] : [{ value: { re: ZERO, im: ZERO }, multiplicity: zeros }]
    for (const [k, { multiplicity }] of factors.entries()) {
      const roots = finders[k](goal)
      if (roots === undefined) return undefined
      for (const root of roots)
        values.push({ value: shifted(root, characteristic.exponent), multiplicity })
    }
    return values
  }
}

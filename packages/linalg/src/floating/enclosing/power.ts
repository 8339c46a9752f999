import { type Ball, isKnown, isNarrow, top } from '@exact-ts/ball'
import type { Context } from '@exact-ts/float'
import type { Lines } from '../../integers/bareiss.js'
import { productWork } from '../../integers/systems.js'
import { transposed, unitSides } from '../entries.js'
import { fairBits } from '../exactly/budget.js'
import { exactSolver } from '../exactly/solution.js'
import { type Sum, dot } from '../exactly/Sum.js'
import { unitsOf } from '../exactly/wholes.js'
import { realBalls } from './balls.js'
import { GUARD_BITS, climb } from './climb.js'
import { BITS_PER_ROW, ballWork } from './elimination.js'
import { ifAll, spanOf, standIn } from './Span.js'
import type { System } from './System.js'

type Product<T> = (a: Lines<T>, b: Lines<T>) => Lines<T> | undefined

const productBy = <T>(
  a: Lines<T>,
  b: Lines<T>,
  dotOf: (xs: ReadonlyArray<T>, ys: ReadonlyArray<T>) => T,
): T[][] => {
  const columns = transposed(b)
  return a.map((row) => columns.map((column) => dotOf(row, column)))
}

/** Squares the base alone, so that a zero that shows in an exact square stays exact. Nothing if a product fails. */
const raise = <T>(base: Lines<T>, exponent: number, product: Product<T>): Lines<T> | undefined => {
  if (exponent === 1) return base
  const square = product(base, base)
  const even = square && raise(square, Math.floor(exponent / 2), product)
  return even && exponent % 2 === 1 ? product(even, base) : even
}

const exactPower = (
  matrix: Lines<Sum>,
  exponent: number,
  budget: number,
): Lines<Sum> | undefined => {
  const extentOf = (lines: Lines<Sum>): readonly [terms: number, bits: number] =>
    lines
      .flat()
      .reduce<[number, number]>(
        ([terms, bits], x) => [
          Math.max(terms, x.length),
          x.reduce((most, term) => Math.max(most, term.precision), bits),
        ],
        [0, 0],
      )
  return raise(matrix, exponent, (a, b) => {
    const [[aTerms, aBits], [bTerms, bBits]] = [a, b].map(extentOf)
    budget -= a.length ** 3 * aTerms * bTerms * (200 + productWork(Math.max(aBits, bBits)))
    const product = budget < 0 ? undefined : productBy(a, b, dot)
    return product?.flat(2).every(({ exponent: e }) => Math.abs(e) < MAX_SCALE)
      ? product
      : undefined
  })
}

/** Exponents up to this add without rounding, in products and in balls. */
const MAX_SCALE = 2 ** 51

/**
 * Numbers that round as every `step`th column of a power does, for an exponent other than 0. A negative
 * one needs the matrix's system. It is 'vast' if an entry on the way leaves the range of floats.
 */
export const settlePower = (
  matrix: Lines<Sum>,
  system: System | undefined,
  exponent: number,
  step: number,
  context: Context,
): Sum[][] | 'vast' | undefined => {
  const [n, count] = [matrix.length, Math.abs(exponent)]
  const squarings = count.toString(2).length
  const wanted = <T>(columns: T[][]): T[][] => columns.filter((_, j) => j % step === 0)
  const enclosing = (bits: number): Sum[][] | 'vast' | undefined => {
    const S = realBalls(bits)
    const enclose = system?.eliminated(bits)
    if (system !== undefined && enclose === undefined) return undefined
    const base = enclose
      ? transposed(unitSides(n).map(enclose))
      : matrix.map((row) => row.map((x) => S.of([x])))
    let isVast = false
    const power = raise<Ball>(base, count, (a, b) => {
      const product = productBy(a, b, (xs, ys) => S.dot(xs, ys, 0, n))
      const outside = product
        .flat()
        .filter((x) => !isKnown(x) || (!S.isZero(x) && Math.abs(top(x)) > MAX_SCALE))
      isVast = outside.some(isNarrow)
      return outside.length === 0 ? product : undefined
    })
    if (power === undefined) return isVast ? 'vast' : undefined
    return ifAll(
      wanted(transposed(power)).map((column) =>
        ifAll(column.map((x) => standIn(spanOf([], x), context))),
      ),
    )
  }
  const exactly = (budget: number): Sum[][] | undefined => {
    const power = exactPower(matrix, count, budget)
    if (power === undefined || exponent > 0) return power && wanted(transposed(power))
    const sides = wanted(unitSides(n))
    const standIns = exactSolver(power, sides, context.precision).solve(sides, budget)
    return standIns === 'singular' ? undefined : standIns
  }
  return climb({
    firstBits:
      context.precision +
      GUARD_BITS +
      squarings * (34 - Math.clz32(n)) +
      (system ? BITS_PER_ROW * n : 0),
    workAt: (bits) => ballWork(2 * squarings * n ** 3, bits),
    isFair: count * unitsOf(matrix).bits <= fairBits(matrix) && count <= MAX_FAIR_EXPONENT,
    enclosing,
    exactly,
  })
}

/** Past this exponent, an exact power is out of proportion to its base, however short the entries. */
const MAX_FAIR_EXPONENT = 64

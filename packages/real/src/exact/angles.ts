import { orThrow } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { add, mul, payFor, raise } from './arithmetic.js'
import { type Form, atomForm, negated, rationalForm, soleAtom } from './Form.js'
import { type Workshop, tooIntricate } from './Workshop.js'

/** By degrees, the sines up to a right angle that are sums of square roots: each pair [c, n] is c √n / 4. */
const SINES: Readonly<Record<number, ReadonlyArray<readonly [number, number]> | undefined>> = {
  0: [],
  15: [
    [1, 6],
    [-1, 2],
  ],
  18: [
    [1, 5],
    [-1, 1],
  ],
  30: [[2, 1]],
  45: [[2, 2]],
  54: [
    [1, 5],
    [1, 1],
  ],
  60: [[2, 3]],
  75: [
    [1, 6],
    [1, 2],
  ],
  90: [[4, 1]],
}

const sineOfDegrees = (shop: Workshop, degrees: number): Form => {
  const turned = ((degrees % 360) + 360) % 360
  const folded = 90 - Math.abs((turned % 180) - 90)
  const sine = (SINES[folded] ?? tooIntricate()).reduce<Form>((sum, [count, n]) => {
    const root = raise(shop, rationalForm(F.unsafeMake(n, 1)), F.unsafeMake(1, 2))
    return add(shop, sum, mul(shop, root, rationalForm(F.unsafeMake(count, 4))))
  }, [])
  return turned < 180 ? sine : negated(sine)
}

/** An angle in whole degrees, within a turn. */
const degreesOf = (shop: Workshop, angle: Form): number => {
  if (angle.length === 0) return 0
  if (angle.length > 1 || soleAtom(angle[0])?.name !== 'pi') return tooIntricate()
  const halfTurn = F.fromInteger(180n)
  payFor(shop, '*', angle[0].coefficient, halfTurn)
  const degrees = F.mul(angle[0].coefficient, halfTurn)
  return F.isInteger(degrees) ? Number(degrees.numerator % 360n) : tooIntricate()
}

export const sin = (shop: Workshop, angle: Form): Form =>
  sineOfDegrees(shop, degreesOf(shop, angle))

export const cos = (shop: Workshop, angle: Form): Form =>
  sineOfDegrees(shop, 90 - degreesOf(shop, angle))

export const timesPi = (shop: Workshop, x: Form): Form => mul(shop, x, atomForm(shop.basic('pi')))

export const fromDegrees = (shop: Workshop, degrees: number): Form =>
  timesPi(shop, rationalForm(orThrow(F.make(degrees, 180))))

const areEqual = (shop: Workshop, x: Form, y: Form): boolean =>
  x.length === y.length && add(shop, x, negated(y)).length === 0

/** The arcsine in degrees, given a guess at it. */
export const arcsine = (shop: Workshop, x: Form, radians: number): number => {
  const degrees = Math.round((radians * 180) / Math.PI) + 0
  return areEqual(shop, sineOfDegrees(shop, degrees), x) ? degrees : tooIntricate()
}

/** The angle of the point (x, y) in degrees, given a guess at it. */
export const direction = (shop: Workshop, y: Form, x: Form, radians: number): number => {
  const degrees = Math.round((radians * 180) / Math.PI) + 0
  const [sine, cosine] = [degrees, 90 - degrees].map((angle) => sineOfDegrees(shop, angle))
  return areEqual(shop, mul(shop, y, cosine), mul(shop, x, sine)) ? degrees : tooIntricate()
}

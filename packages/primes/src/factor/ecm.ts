import { type Ring, ringModulo } from '@exact-ts/integer/internal'
import { meterFor } from '../internal/Meter.js'
import type { Steps } from '../internal/Steps.js'
import {
  FIRST_POINT,
  addPoints,
  chooseCurve,
  copyPoint,
  doublePoint,
  ladderStep,
  normalize,
} from './Curve.js'
import { type Bounds, type Plan, gapMultiplier, planFor, properDivisor } from './stages.js'

/** Curves to try on an odd n. They are numbered from 0, and each first bound has curves of its own. */
export interface CurveBatch extends Bounds {
  readonly n: bigint
  readonly firstCurve: number
  readonly count: number
}

/** Giant steps are made, and normalised, this many at a time. */
const GIANT_BATCH = 64

const P = FIRST_POINT
const Q = P + 2
const R = P + 4
const STEP = P + 6
const PRODUCT = P + 8
const GAP = P + 9
const GIANT = P + 10
/** The baby steps, the giant steps, and a spare register for each of whichever are more. */
const BABIES = P + 11

/** Each stage gives a multiple of the primes modulo which the point has reached zero. */
interface Stages {
  readonly first: () => Steps<bigint>
  readonly second: () => Steps<bigint>
}

const stagesOn = (ring: Ring, { bits, stride, babies, pairs }: Plan): Stages => {
  const meter = meterFor(ring)
  const babyPoints = babies.map((_, i) => BABIES + 2 * i)
  const giants = BABIES + 2 * babies.length
  const spare = giants + 2 * GIANT_BATCH
  const ladder = [Q, R].map((doubled) =>
    ring.compile((operations) => ladderStep(operations, doubled, Q + R - doubled, P)),
  )
  // The pair (P, Q) moves on to (Q, Q + STEP).
  const advance = ring.compile((operations) => {
    addPoints(operations, R, Q, STEP, P)
    copyPoint(operations, P, Q)
    copyPoint(operations, Q, R)
  })
  const multiplyGaps = gapMultiplier(ring, { product: PRODUCT, gap: GAP, giant: GIANT }, babyPoints)

  /** Montgomery's ladder: Q becomes the exponent times P. */
  function* first(): Steps<bigint> {
    copyPoint(ring, Q, P)
    doublePoint(ring, R, P)
    for (let i = 1; i < bits.length; i++) {
      ladder[bits.charCodeAt(i) & 1]()
      const due = meter(10)
      if (due > 0) yield due
    }
    return ring.get(Q + 1)
  }

  /** Tries each prime between the bounds as the order of Q. */
  function* second(): Steps<bigint> {
    copyPoint(ring, P, Q)
    doublePoint(ring, STEP, Q)
    for (let j = 1, index = 0; j < stride / 2; j += 2, advance()) {
      if (j === babies[index]) copyPoint(ring, babyPoints[index++], Q)
      const due = meter(8)
      if (due > 0) yield due
    }
    let obstacle = normalize(ring, babyPoints, spare)

    doublePoint(ring, STEP, Q)
    copyPoint(ring, P, STEP)
    doublePoint(ring, Q, STEP)
    ring.set(PRODUCT, 1n)
    for (let start = 0; start < pairs.length && obstacle === 1n; start += GIANT_BATCH) {
      const points = pairs.slice(start, start + GIANT_BATCH).map((_, i) => giants + 2 * i)
      for (const point of points) {
        copyPoint(ring, point, P)
        advance()
      }
      obstacle = normalize(ring, points, spare)
      for (let i = 0; i < points.length; i++) {
        ring.copy(GIANT, points[i])
        multiplyGaps(pairs[start + i])
        const due = meter(pairs[start + i].length + 10)
        if (due > 0) yield due
      }
    }
    return obstacle === 1n ? ring.get(PRODUCT) : obstacle
  }

  return { first, second }
}

/** The parameter of a curve in Suyama's family. */
export const sigmaOf = ({ bits }: Plan, curve: number): bigint => BigInt(bits.length + curve)

/**
 * Lenstra's elliptic-curve method: the proper divisor that the first lucky curve of the batch gives.
 * A curve's outcome follows from n, the bounds and its number, so batches may be cut anywhere.
 */
export function* ecm(batch: CurveBatch): Steps<bigint | undefined> {
  const { n, firstCurve, count } = batch
  const plan = yield* planFor(batch)
  const { length } = plan.babies
  const ring = ringModulo(
    n,
    BABIES + 2 * (length + GIANT_BATCH) + Math.max(length, GIANT_BATCH) + 1,
  )
  const { first, second } = stagesOn(ring, plan)
  for (let curve = firstCurve; curve < firstCurve + count; curve++) {
    const divisor =
      properDivisor(n, chooseCurve(ring, sigmaOf(plan, curve), P)) ??
      properDivisor(n, yield* first()) ??
      properDivisor(n, yield* second())
    if (divisor !== undefined) return divisor
  }
  return undefined
}

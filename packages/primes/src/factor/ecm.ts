import type { Steps } from '../internal/Steps.js'
import {
  FIRST_POINT,
  addPoints,
  addPointsAffine,
  chooseCurve,
  copyPoint,
  doublePoint,
  normalize,
} from './Curve.js'
import type { Ring } from './Ring.js'
import { type Plan, meterFor, properDivisor } from './stages.js'

/** Giant steps are made, and normalised, this many at a time. */
const GIANT_BATCH = 64
const MAX_BABIES = 240

const P = FIRST_POINT
const Q = P + 2
const R = P + 4
const STEP = P + 6
const NEXT = P + 8
const PRODUCT = P + 10
const GAP = P + 11
const BABIES = P + 12
const GIANTS = BABIES + 2 * MAX_BABIES
const SPARE = GIANTS + 2 * GIANT_BATCH

type Meter = (products: number) => number

/** Montgomery's ladder: Q becomes the exponent times P. */
function* firstStage(ring: Ring, exponent: string, meter: Meter): Steps<void> {
  copyPoint(ring, Q, P)
  doublePoint(ring, R, P)
  for (let i = 1; i < exponent.length; i++) {
    const doubled = exponent[i] === '1' ? R : Q
    addPointsAffine(ring, Q + R - doubled, Q, R, P)
    doublePoint(ring, doubled, doubled)
    const due = meter(10)
    if (due > 0) yield due
  }
}

/** The pair (P, Q) moves on to (Q, Q + STEP). */
const advance = (ring: Ring): void => {
  addPoints(ring, NEXT, Q, STEP, P)
  copyPoint(ring, P, Q)
  copyPoint(ring, Q, NEXT)
}

/** Gives a multiple of each prime modulo which the order of Q is a prime of the second stage. */
function* secondStage(ring: Ring, { stride, babies, pairs }: Plan, meter: Meter): Steps<bigint> {
  copyPoint(ring, P, Q)
  doublePoint(ring, STEP, Q)
  for (let j = 1, index = 0; j < stride / 2; j += 2, advance(ring)) {
    if (j === babies[index]) copyPoint(ring, BABIES + 2 * index++, Q)
    const due = meter(8)
    if (due > 0) yield due
  }
  let obstacle = normalize(
    ring,
    babies.map((_, index) => BABIES + 2 * index),
    SPARE,
  )

  doublePoint(ring, STEP, Q)
  copyPoint(ring, P, STEP)
  doublePoint(ring, Q, STEP)
  ring.set(PRODUCT, 1n)
  const { sub, mul } = ring
  for (let start = 0; start < pairs.length && obstacle === 1n; start += GIANT_BATCH) {
    const giants = pairs.slice(start, start + GIANT_BATCH).map((_, i) => GIANTS + 2 * i)
    for (const giant of giants) {
      copyPoint(ring, giant, P)
      advance(ring)
    }
    obstacle = normalize(ring, giants, SPARE)
    for (let i = 0; i < giants.length; i++) {
      const indexes = pairs[start + i]
      for (let k = 0; k < indexes.length; k++) {
        sub(GAP, giants[i], BABIES + 2 * indexes[k])
        mul(PRODUCT, PRODUCT, GAP)
      }
      const due = meter(indexes.length + 10)
      if (due > 0) yield due
    }
  }
  return obstacle === 1n ? ring.get(PRODUCT) : obstacle
}

/** Lenstra's elliptic-curve method, on `curves` curves. Each plan has curves of its own. */
export function* ecm(ring: Ring, plan: Plan, curves: number): Steps<bigint | undefined> {
  const meter = meterFor(ring)
  for (let curve = 0; curve < curves; curve++) {
    let divisor = properDivisor(ring, chooseCurve(ring, BigInt(plan.exponent.length + curve), P))
    if (divisor !== undefined) return divisor
    yield* firstStage(ring, plan.exponent, meter)
    divisor =
      properDivisor(ring, ring.get(Q + 1)) ??
      properDivisor(ring, yield* secondStage(ring, plan, meter))
    if (divisor !== undefined) return divisor
  }
  return undefined
}

import { type Pair, type Scalars, add, cut, mul, sub } from '../../Scalars.js'
import { fromRough, logOf, roughOf } from './Rough.js'

// Approximations to all the roots of a polynomial at once. Nothing here needs to be right: roots.ts proves them.

/** A monic polynomial at a working precision, from its leading coefficient down. */
export interface Working {
  readonly S: Scalars<Pair>
  readonly coefficients: ReadonlyArray<Pair>
  /** log2 of the magnitude of each coefficient. */
  readonly logs: ReadonlyArray<number>
}

/** The first `count` coefficients of the Taylor series about z, by Horner's rule. */
export const taylor = ({ S, coefficients }: Working, z: Pair, count: number): Pair[] => {
  const rest = [...coefficients]
  return Array.from({ length: count }, (_, k) => {
    for (let j = 1; j < rest.length - k; j++) rest[j] = S.mulAdd(rest[j - 1], z, rest[j])
    return rest[rest.length - 1 - k]
  })
}

/** log2 of a bound on the error of the value that `taylor` gives at z: each of its n + 1 terms is cut at most n + 1 times. */
export const noiseAt = ({ S, logs }: Working, z: Pair): number => {
  const log = logOf(z)
  const largestTerm = logs.reduce((largest, next) => Math.max(largest + log, next), -Infinity)
  return largestTerm + 2 * Math.log2(logs.length) + 2 - S.bits
}

/** Turns the starting points off both axes, along which a symmetric polynomial would hold them. */
const TWIST = 0.7

/** Bini's starting points: on the circles that the Newton polygon gives. `logs` runs from the constant term up. */
export const startingPoints = (S: Scalars<Pair>, logs: ReadonlyArray<number>): Pair[] => {
  const points: Pair[] = []
  for (let from = 0, to = 1; to < logs.length; from = to++) {
    const slope = (k: number): number => (logs[k] - logs[from]) / (k - from)
    for (let k = to + 1; k < logs.length; k++) if (slope(k) >= slope(to)) to = k
    const e = Math.floor(-slope(to))
    const radius = 2 ** (-slope(to) - e)
    for (let k = from; k < to; k++) {
      const angle = (2 * Math.PI * k) / (to - from) + TWIST * (from + 1)
      points.push(fromRough(S, { re: radius * Math.cos(angle), im: radius * Math.sin(angle), e }))
    }
  }
  return points
}

/** No term of Aberth's sum is scaled by more than this many bits, so that it stays a finite double. */
const MAX_SCALE = 400

/** Aberth's step for one point, in place. Tells whether it moved, which it does not once its value is lost in the noise. */
export const improve = (f: Working, points: Pair[], i: number): boolean => {
  const { S } = f
  const [value, slope] = taylor(f, points[i], 2)
  if (logOf(value) <= noiseAt(f, points[i])) return false
  const newton = S.isZero(slope) ? points[i] : S.div(value, slope)
  const step = roughOf(newton)
  let [re, im] = [0, 0]
  for (const other of points) {
    const gap = roughOf(sub(S, points[i], other))
    if (gap.e === -Infinity) continue
    const scale = 2 ** Math.min(step.e - gap.e, MAX_SCALE) / (gap.re * gap.re + gap.im * gap.im)
    re += scale * (step.re * gap.re + step.im * gap.im)
    im += scale * (step.im * gap.re - step.re * gap.im)
  }
  // The step is Newton's over 1 - t, for the sum t above. Where t is small, only the difference from Newton's is rough.
  const norm = (1 - re) ** 2 + im * im || 1
  const correction =
    re * re + im * im < 1
      ? S.mulAdd(
          newton,
          fromRough(S, { re: (re - re * re - im * im) / norm, im: im / norm, e: 0 }),
          newton,
        )
      : mul(S, newton, fromRough(S, { re: (1 - re) / norm, im: im / norm, e: 0 }))
  points[i] = sub(S, points[i], correction)
  return true
}

/** Points are a cluster when they agree to this many bits. */
const CLUSTER_BITS = 3

/**
 * New points for a cluster of k roots, which Aberth's steps would near only linearly. Its centre is
 * a simple root of derivative k - 1, and the series about that tells how far off the roots lie.
 */
export const restarted = (f: Working, cluster: ReadonlyArray<Pair>): ReadonlyArray<Pair> => {
  const { S } = f
  const count = S.fromReal(cut(BigInt(cluster.length), 0, S.bits))
  const mean = S.div(
    cluster.reduce((sum, z) => add(S, sum, z)),
    count,
  )
  const reach = Math.max(...cluster.map((z) => S.size(sub(S, z, mean))))
  if (reach > S.size(mean) - CLUSTER_BITS) return cluster
  for (let [centre, last] = [mean, reach + 2]; ;) {
    const series = taylor(f, centre, cluster.length + 1)
    const [next, top] = series.slice(-2)
    if (S.isZero(top)) return cluster
    const step = S.div(next, mul(S, top, count))
    if (S.isZero(step) || S.size(step) >= last - 1 || S.size(step) < S.size(centre) - S.bits) {
      const logs = series.map(logOf)
      logs[0] = Math.max(logs[0], noiseAt(f, centre))
      return startingPoints(S, logs).map((offset) => add(S, centre, offset))
    }
    ;[centre, last] = [sub(S, centre, step), S.size(step)]
  }
}

import { type Doubles, addMultiple, dotOfDoubles, realSpan } from './doubles.js'
import {
  type Approximation,
  type Line,
  type Problem,
  type Triples,
  dot,
  longestIn,
  residualsOf,
} from './fixed.js'
import { type Guess, guessFor } from './jacobi.js'

/** Each step gains about 45 bits, so past this many the QR iteration is quicker. */
const MAX_POINT = 640

/** Doubles cannot part the vectors of values this close, nor find those of a singular value this small. */
const CLOSE = 2 ** -24

/** A step that gains fewer bits than this has met values that are close but not equal. */
const LEAST_GAIN = 12

const moved = (line: Line, by: Doubles): Line => line.map((x, k) => x + BigInt(Math.round(by[k])))

const asDoubles = (line: Line): Doubles => {
  const xs = new Float64Array(line.length)
  for (let k = 0; k < line.length; k++) xs[k] = Number(line[k])
  return xs
}

const timesI = (line: Line): Line => line.map((_, k) => (k % 2 === 0 ? -line[k + 1] : line[k - 1]))

/**
 * For each triple, how far its product with each real vector of each close triple, itself included, falls short of
 * what orthonormal vectors have; the mean over the two sides. It is zero for the triples that are not close.
 */
const defectsOf = ({ point, width }: Problem, guess: Guess, { us, vs }: Triples): Line[] => {
  const sides = us === vs ? [vs] : [us, vs]
  const [shift, one] = [BigInt(point + sides.length - 1), 1n << BigInt(point)]
  return guess.values.map((value, j) =>
    Array.from({ length: width * vs.length }, (_, k) => {
      const i = Math.floor(k / width)
      if (Math.abs(guess.values[i] - value) >= CLOSE) return 0n
      const product = sides.reduce(
        (sum, xs) => sum + dot(k % width === 0 ? xs[i] : timesI(xs[i]), xs[j]),
        0n,
      )
      return (k === width * j ? one : 0n) - (product >> shift)
    }),
  )
}

/** Newton's step, as Ogita and Aishima take it, but solved in doubles in the basis of the guess. */
const stepFor = (
  { width }: Problem,
  guess: Guess,
): ((triples: Triples, residuals: Line[][], defects: Line[]) => Triples) => {
  const [lefts, rights] = [guess.us, guess.vs].map((xs) => xs.flatMap((x) => realSpan(x, width)))
  return ({ values, us, vs }, residuals, defects) => {
    const isHermitian = us === vs
    const steps = guess.values.map((value, j) => {
      const [first, second] = residuals.map((side) => asDoubles(side[j]))
      // The part of the residual that no left vector spans is simply divided by the value.
      const forU = first.map((x) => x / value)
      const forV = new Float64Array(vs[j].length)
      let forValue = 0
      for (let k = 0; k < rights.length; k++) {
        const other = guess.values[Math.floor(k / width)]
        const a = dotOfDoubles(lefts[k], first)
        const b = isHermitian ? a : dotOfDoubles(rights[k], second)
        const mean =
          Math.abs(value - other) < CLOSE
            ? Number(defects[j][k]) / 2
            : (a + b) / (2 * (value - other))
        const skew = isHermitian ? 0 : (a - b) / (2 * (value + other))
        if (k === width * j) forValue = (a + b) / 2
        if (!isHermitian) addMultiple(forU, mean + skew - a / value, lefts[k])
        addMultiple(forV, mean - skew, rights[k])
      }
      return { forValue, forU, forV }
    })
    const nextVs = vs.map((v, j) => moved(v, steps[j].forV))
    return {
      values: values.map((value, j) => value + BigInt(Math.round(steps[j].forValue))),
      us: isHermitian ? nextVs : us.map((u, j) => moved(u, steps[j].forU)),
      vs: nextVs,
    }
  }
}

/** A decomposition in doubles, refined with exact residuals until they are noise; or nothing, where that does not serve. */
export const byRefinement = (problem: Problem): Approximation | undefined => {
  const { point, rows, columns } = problem
  if (point > MAX_POINT) return undefined
  const guess = guessFor(problem)
  if (!guess.values.every((value) => value > (columns ? CLOSE : -Infinity))) return undefined
  const scale = Number(1n << BigInt(point))
  const enter = (xs: ArrayLike<number>): Line =>
    Array.from(xs, (x) => BigInt(Math.round(x * scale)))
  const vs = guess.vs.map(enter)
  let triples: Triples = { values: enter(guess.values), us: columns ? guess.us.map(enter) : vs, vs }
  const step = stepFor(problem, guess)
  const noiseBits = Math.log2(rows.length) + 2
  for (let before = point; ;) {
    const [residuals, defects] = [residualsOf(problem, triples), defectsOf(problem, guess, triples)]
    const residualBits = longestIn(residuals.flat())
    const errorBits = Math.max(residualBits, longestIn(defects))
    if (errorBits <= noiseBits) return { ...triples, residualBits }
    if (errorBits > before - LEAST_GAIN) return undefined
    ;[triples, before] = [step(triples, residuals, defects), errorBits]
  }
}

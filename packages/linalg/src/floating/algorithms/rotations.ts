import { type Result, failure } from '@exact-ts/core/internal'
import { type Real, type Scalars, lengthOf } from '../Scalars.js'

/** The c, s and r with c·x + s·y = r and conj(c)·y = conj(s)·x: Givens's rotation that clears y. */
export const givens = <A>(S: Scalars<A>, x: A, y: A): readonly [c: A, s: A, r: A] => {
  if (S.isZero(y)) return [S.one, S.zero, x]
  const r = S.fromReal(lengthOf(S, [x, y], 0))
  return [S.div(S.conjugate(x), r), S.div(S.conjugate(y), r), r]
}

/** Rotates two vectors, in place. */
export const rotate = <A>(S: Scalars<A>, c: A, s: A, xs: A[], ys: A[]): void => {
  const [d, t] = [S.conjugate(c), S.negate(S.conjugate(s))]
  for (let k = 0; k < xs.length; k++) {
    const x = xs[k]
    xs[k] = S.combine(c, x, s, ys[k])
    ys[k] = S.combine(t, x, d, ys[k])
  }
}

/** `rotate`, by a real angle. */
export const turn = <A>(S: Scalars<A>, c: Real, s: Real, xs: A[], ys: A[]): void =>
  rotate(S, S.fromReal(c), S.fromReal(s), xs, ys)

/** An entry is negligible this many bits below its neighbours: well past the precision asked for, and short of the noise. */
export const negligibleBits = <A>(S: Scalars<A>): number => S.bits - 16

/** A defective eigenvalue converges only linearly, so the allowance grows with the precision. */
export const stepsAllowed = <A>(S: Scalars<A>, n: number): number => n * (30 + S.bits)

export const notConverged = (): Result<never> =>
  failure('NoConvergence')('the QR iteration did not converge')

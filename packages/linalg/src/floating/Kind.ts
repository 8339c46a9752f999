import { type Result, raise } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import {
  INEXACT,
  checkComplex,
  checkContext,
  checkFloat,
  dyadic,
  signedSignificand,
} from '@exact-ts/float/internal'
import type { Entries } from '../algebra.js'
import type { Matrix } from '../Matrix.js'
import { checkEntries } from './entries.js'
import { type Loss, type Pair, type Real, type Scalars, cut, pairsAt, realsAt } from './Scalars.js'

/** Floats or complex numbers: the entries A that users see, and the scalars W that the algorithms work in. */
export interface Kind<A, W> {
  readonly zero: A
  readonly one: A
  /** Gives back an entry, and throws `TypeError` for a value of another kind. */
  readonly check: (x: A) => A
  readonly entries: (context: B.Context) => Entries<A>
  readonly conjugate: (x: A) => A
  readonly parts: (x: A) => ReadonlyArray<B.Float>
  readonly fromParts: (parts: ReadonlyArray<B.Float>) => A
  readonly fromReal: (x: B.Float) => A
  readonly round: (x: A, context: B.Context) => A
  readonly toString: (x: A, context: B.Context) => string
  readonly scalars: (bits: number, loss: Loss | undefined) => Scalars<W>
  readonly toScalar: (x: A, S: Scalars<W>) => W
  readonly fromScalar: (x: W, context: B.Context) => A
}

const toReal = (x: B.Float, { bits, loss }: Scalars<Real>): Real =>
  cut(signedSignificand(x as B.Finite), (x as B.Finite).exponent, bits, loss)

export const fromReal = ({ m, e }: Real, context: B.Context): B.Float =>
  B.round(dyadic(m, e), context)

export const REAL: Kind<B.Float, Real> = {
  zero: B.zero,
  one: B.one,
  check: checkFloat,
  entries: (context) => ({
    zero: B.zero,
    one: B.one,
    negate: B.negate,
    dot: (xs, ys) => B.dot(xs, ys, context),
  }),
  conjugate: (x) => x,
  parts: (x) => [x],
  fromParts: ([x]) => x,
  fromReal: (x) => x,
  round: B.round,
  toString: B.toString,
  scalars: realsAt,
  toScalar: toReal,
  fromScalar: fromReal,
}

export const COMPLEX: Kind<Z.Complex, Pair> = {
  zero: Z.zero,
  one: Z.one,
  check: checkComplex,
  entries: (context) => ({
    zero: Z.zero,
    one: Z.one,
    negate: Z.negate,
    dot: (xs, ys) => Z.dot(xs.map(Z.conjugate), ys, context),
  }),
  conjugate: Z.conjugate,
  parts: ({ re, im }) => [re, im],
  fromParts: ([re, im]) => Z.make(re, im),
  fromReal: Z.fromReal,
  round: Z.round,
  toString: Z.toString,
  scalars: pairsAt,
  toScalar: ({ re, im }, { reals }) => ({ re: toReal(re, reals), im: toReal(im, reals) }),
  fromScalar: ({ re, im }, context) => Z.make(fromReal(re, context), fromReal(im, context)),
}

/** The errors of a factorization of a thousand rows stay far inside this many bits. */
const GUARD_BITS = 32

/** The scalars for one call, and the ways in and out of them. */
export interface Workshop<A, W> {
  readonly S: Scalars<W>
  readonly enter: (lines: ReadonlyArray<ReadonlyArray<A>>) => W[][]
  readonly leave: (lines: ReadonlyArray<ReadonlyArray<W>>) => A[][]
}

/** Runs an algorithm, unless an entry is NaN, infinite or vast. It raises `inexact` if it drops any bits. */
export const working = <A, W, R>(
  kind: Kind<A, W>,
  inputs: ReadonlyArray<Matrix<A>>,
  context: B.Context,
  body: (workshop: Workshop<A, W>) => Result<R>,
): Result<R> => {
  checkContext(context)
  const checked = checkEntries(kind, inputs)
  if (checked._tag === 'Left') return checked
  const { precision, recorder } = context
  const S = kind.scalars(precision + GUARD_BITS, recorder && { hasOccurred: false })
  const result = body({
    S,
    enter: (lines) => lines.map((line) => line.map((x) => kind.toScalar(x, S))),
    leave: (lines) => lines.map((line) => line.map((x) => kind.fromScalar(x, context))),
  })
  if (S.loss?.hasOccurred && result._tag === 'Right')
    raise(context, INEXACT, recorder?.lastRounding ?? 0)
  return result
}

import * as B from '@exact-ts/float'
import fc from 'fast-check'
import { MPFR_MODES, loadMpfr } from '../../tooling/test/gmp.js'

let mpfr
beforeAll(async () => (mpfr = await loadMpfr()))

/** MPFR's default range, which has no subnormals. */
export const mpfrContext = (precision, rounding) =>
  B.context({ precision, rounding, emin: -(2 ** 30), emax: 2 ** 30 - 2, subnormal: false })

export const contexts = (max) =>
  fc
    .tuple(
      fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max })),
      fc.constantFrom(...MPFR_MODES),
    )
    .map(([precision, rounding]) => mpfrContext(precision, rounding))

const show = (x) => (x._tag === 'NaN' ? 'NaN' : B.toHex(x))

/** Holds a result, and the way that it was rounded, against MPFR's. */
export const agrees = (name, ours, args, context) => {
  const expected = mpfr(name, args, context)
  const { value, flags } = B.track(context, (c) => ours(...args, c))
  const call = `${name}(${args.map((x) => (typeof x === 'number' ? x : show(x)))}) at ${context.precision} bits, ${context.rounding}`
  expect([call, show(value), flags.lastRounding, B.isFloat(value)]).toEqual([
    call,
    show(expected.value),
    expected.direction,
    true,
  ])
}

export const dyadic = (m, exponent) =>
  B.ldexp(B.fromInteger(m), exponent, B.context({ precision: 100_000 }))

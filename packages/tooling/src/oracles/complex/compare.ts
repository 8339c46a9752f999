import type { RoundingMode } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import type { Case } from './cases.js'
import { type Answer, GUARD_BITS, type Rounded } from './mpc.js'

const call = ({ name, parts: [a, b, c, d] }: Case, re: B.Context, im: B.Context): Z.Complex => {
  if (name === 'fromPolar') return Z.fromPolar(a, b, { re, im })
  if (name === 'toPolar') return Z.make(Z.abs(Z.make(a, b), re), Z.arg(Z.make(a, b), im))
  return c === undefined
    ? Z[name as 'exp'](Z.make(a, b), { re, im })
    : Z[name as 'pow'](Z.make(a, b), Z.make(c, d), { re, im })
}

/** Our parts, each with its own flags. */
export const tracked = (
  given: Case,
  context: B.Context,
): readonly [re: B.Tracked<B.Float>, im: B.Tracked<B.Float>] => {
  const outer = B.track(context, (re) => B.track(context, (im) => call(given, re, im)))
  const { value, flags } = outer.value
  return [
    { value: value.re, flags: outer.flags },
    { value: value.im, flags },
  ]
}

/**
 * A float that rounds as the true part does, in any mode and at up to `precision` bits. The true part
 * is within half a unit of the finer one, so any small step toward it will do.
 */
export const standIn = ([finer, side]: Rounded, precision: number): B.Float =>
  side === 0
    ? finer
    : (side > 0 ? B.nextDown : B.nextUp)(
        finer,
        B.context({ precision: precision + GUARD_BITS + 3 }),
      )

export const roundedFrom = (finer: Answer, precision: number, rounding: RoundingMode): Answer => {
  const [re, im] = finer.map((part): Rounded => {
    const { value, flags } = B.track(B.context({ precision, rounding }), (context) =>
      B.round(standIn(part, precision), context),
    )
    return [value, flags.lastRounding]
  })
  return [re, im]
}

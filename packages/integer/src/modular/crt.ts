import {
  type Result,
  brief,
  fallible,
  foldBalanced,
  outOfDomain,
  right,
  checkIterable,
} from '@exact-ts/core/internal'
import { flooredRemainder } from '../division.js'
import { bezout } from '../gcd/gcd.js'
import { asBigInt } from '../internal/argument.js'
import { withModulus } from './arithmetic.js'

/** The integers that leave `residue` when divided by `modulus`. */
export interface Congruence {
  readonly residue: bigint
  readonly modulus: bigint
}

const show = ({ residue, modulus }: Congruence): string =>
  `${brief(residue)} modulo ${brief(modulus)}`

const intersect = (a: Congruence, b: Congruence): Result<Congruence> => {
  const { gcd, x } = bezout(a.modulus, b.modulus)
  const gap = b.residue - a.residue
  if (gap % gcd !== 0n) return outOfDomain(`no integer is both ${show(a)} and ${show(b)}`)
  const factor = b.modulus / gcd
  const steps = flooredRemainder((gap / gcd) * x, factor)
  return right({ residue: a.residue + a.modulus * steps, modulus: a.modulus * factor })
}

/**
 * The Chinese remainder theorem: the one congruence that says what all of these say, with its least
 * non-negative residue. The moduli may share factors. `OutOfDomain` if the congruences conflict.
 *
 * @errors `DivisionByZero` for a zero modulus, and `OutOfDomain` for a negative one.
 * @example
 * I.crt([{ residue: 2n, modulus: 3n }, { residue: 3n, modulus: 5n }]) // => E.right({ residue: 8n, modulus: 15n })
 */
export const crt = fallible((congruences: Iterable<Congruence>): Result<Congruence> =>
  foldBalanced(
    Array.from(checkIterable(congruences), (given) => {
      const [residue, modulus] = [asBigInt(given.residue), asBigInt(given.modulus)]
      return withModulus(modulus, () =>
        right({ residue: flooredRemainder(residue, modulus), modulus }),
      )
    }),
    right({ residue: 0n, modulus: 1n }),
    (a, b) => (a._tag === 'Left' ? a : b._tag === 'Left' ? b : intersect(a.right, b.right)),
  ),
)

import { MAX_SCALE, type Ring } from '@exact-ts/integer/internal'
import type { Meter } from './Meter.js'
import type { Steps } from './Steps.js'

/** Puts a power of 2 or 3 in `target`. Each digit of the exponent costs its squares and a scaling. */
export function* raiseSmall(
  ring: Ring,
  target: number,
  base: 2 | 3,
  exponent: bigint,
  meter: Meter,
): Steps<void> {
  const width = base ** 15 < MAX_SCALE ? 4 : 3
  const digits = exponent.toString(1 << width)
  const powers = [1]
  while (powers.length < 1 << width) powers.push(base * powers[powers.length - 1])
  const shift = ring.compile(({ mul }) => {
    for (let i = 0; i < width; i++) mul(target, target, target)
  })
  ring.set(target, 1n)
  for (let i = 0; i < digits.length; i++) {
    shift()
    ring.scale(target, target, powers[parseInt(digits[i], 16)])
    const due = meter(width)
    if (due > 0) yield due
  }
}

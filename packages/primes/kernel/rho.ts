import { gcd } from '../../integer/kernel/gcd'
import { modulus, mul, one, sub } from './montgomery'

/** Differences are multiplied together this many at a time, to share one gcd. */
const BATCH: u32 = 64

/** Pollard's rho with Brent's cycle finding: a divisor of the modulus, which may be trivial. */
export function rho(constant: u64, maxCycle: u32): u64 {
  let hare = one
  for (let cycle = BATCH; cycle <= maxCycle; cycle *= 2) {
    const tortoise = hare
    for (let done: u32 = 0; done < cycle; done += BATCH) {
      let retraced = hare
      let product = one
      for (let i: u32 = 0; i < BATCH; i++) {
        hare = sub(mul(hare, hare), constant)
        product = mul(product, sub(tortoise, hare))
      }
      let divisor = gcd(product, modulus)
      if (divisor == 1) continue
      if (divisor != modulus) return divisor
      do {
        retraced = sub(mul(retraced, retraced), constant)
        divisor = gcd(sub(tortoise, retraced), modulus)
      } while (divisor == 1)
      return divisor
    }
  }
  return 1
}

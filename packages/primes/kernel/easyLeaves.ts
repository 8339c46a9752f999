// The special leaves φ(x / pq, b - 1), for primes p = p(b) < q ≤ y, whose argument is below p². Such
// a leaf is 1 if its argument is below p, and otherwise π(x / pq) - b + 2.
import { pi, primes, quotient } from './countTables'
import { at32 } from './memory'

/** The sum of π(n / p(i)) for i above `from`, up to `to`. */
function sumOfPi(n: f64, from: u32, to: u32): i64 {
  let sum: i64 = 0
  for (let i = from + 1; i <= to; i++) sum += pi(quotient(n, at32(primes, i), 0))
  return sum
}

/** The index of the last q whose leaf is not easy, or b if there is none. */
export function lastHardIndex(x: u64, y: u32, b: u32): u32 {
  const p = <u64>at32(primes, b)
  return pi(<u32>max(p, min<u64>(y, x / p / p / p)))
}

/** The sum of the easy leaves of p(b), which is above √y. */
export function easyLeaves(x: u64, y: u32, b: u32): i64 {
  const p = <u64>at32(primes, b)
  const n = x / p
  const first = lastHardIndex(x, y, b)
  const last = max(first, pi(<u32>max(p, min<u64>(y, n / p))))
  let sum = <i64>(pi(y) - last) + <i64>(last - first) * (2 - <i64>b)
  if (last == first) return sum

  const middle = max(first, min(last, pi(<u32>sqrt(<f64>n))))
  sum += sumOfPi(<f64>n, first, middle)
  if (middle == last) return sum

  // Past √n there are more q than values of π(n / q). So count the pairs of primes with q·r ≤ n
  // by r instead: the small r go with every q, and the others with the q up to n / r.
  const withAll = pi(<u32>(n / at32(primes, last)))
  const withSome = pi(<u32>(n / at32(primes, middle + 1)))
  return (
    sum +
    <i64>withAll * (last - middle) +
    sumOfPi(<f64>n, withAll, withSome) -
    <i64>(withSome - withAll) * middle
  )
}

import { orThrow } from '@exact-ts/core/internal'
import { nextPrime } from '@exact-ts/primes'
import { prove, verify } from '@exact-ts/primes/proof'
import { pari } from '../programs.js'
import { type Row, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

const proofRow = (digits: number, count: number): Row => ({
  title: `prove, a prime of ${digits} digits`,
  prepare: () => {
    const random = seededBits()
    const bits = Math.floor(digits * Math.log2(10))
    const primes = Array.from({ length: count }, () => nextPrime(random(bits)))
    // The certificates differ, so each side's answer is the primes that its own check accepts.
    const peer = pari(
      `ps=[${primes.join()}]`,
      'apply(primecert,ps)',
      'apply(c->primecertisvalid(c)*c[1][1],r)',
    )
    return {
      count,
      ours: timed(
        'exact-ts',
        () => primes.map((n) => orThrow(prove(n))),
        (certificates) => certificates.map((certificate) => orThrow(verify(certificate))).join(),
      ),
      peers: [{ ...peer, target: 1 / 5 }],
    }
  },
})

export const proofRows: ReadonlyArray<Row> = [proofRow(100, 20), proofRow(300, 3)]

import * as I from '@exact-ts/integer'
import { orThrow } from '@exact-ts/core/internal'
import { python } from '../programs.js'
import { type Row, each, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

const gcdRow = (bits: number, count: number): Row => ({
  title: `gcd, ${bits} bits`,
  prepare: async () => {
    const { default: gcd } = await import('bigint-gcd')
    const random = seededBits()
    const xs = Array.from({ length: count + 1 }, () => random(bits))
    return {
      count,
      ours: each('exact-ts', count, (i) => I.gcd(xs[i], xs[i + 1]), String),
      peers: [{ ...each('bigint-gcd', count, (i) => gcd(xs[i], xs[i + 1]), String), target: 1 }],
    }
  },
})

const againstGmp = (title: string, work: () => bigint, theirs: string): Row => ({
  title,
  prepare: () => ({
    count: 1,
    ours: timed('exact-ts', work, (n) => n.toString(16)),
    peers: [{ ...python('gmpy2', 'import gmpy2', theirs, 'r.digits(16)'), target: 1 / 4 }],
  }),
})

export const integerRows: ReadonlyArray<Row> = [
  gcdRow(256, 5000),
  gcdRow(4096, 200),
  gcdRow(65_536, 5),
  gcdRow(2 ** 20, 1),
  againstGmp('factorial(10^5)', () => orThrow(I.factorial(1e5)), 'gmpy2.fac(10**5)'),
  againstGmp('fibonacci(10^7)', () => orThrow(I.fibonacci(1e7)), 'gmpy2.fib(10**7)'),
]

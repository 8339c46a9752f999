import * as F from '@exact-ts/fraction'
import { Fraction as Theirs } from 'fraction.js'
import { python } from '../programs.js'
import { type Row, each, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

const showTheirs = (x: Theirs): string => `${x.s * x.n}/${x.d}`

interface Operation<A, B> {
  readonly ours: (x: F.Fraction, y: F.Fraction) => A
  readonly theirs: (x: Theirs, y: Theirs) => B
  readonly show: readonly [(result: A) => string, (result: B) => string]
}

const pairRow = <A, B>(
  name: string,
  bits: number,
  target: number,
  { ours, theirs, show }: Operation<A, B>,
): Row => ({
  title: `fraction ${name}, ${bits} bits`,
  prepare: () => {
    const count = bits > 256 ? 20 : bits > 16 ? 1000 : 20_000
    const random = seededBits()
    const xs = Array.from({ length: count + 1 }, () => F.unsafeMake(random(bits), random(bits)))
    const ys = xs.map((x) => new Theirs(x.numerator, x.denominator))
    return {
      count,
      ours: each('exact-ts', count, (i) => ours(xs[i], xs[i + 1]), show[0]),
      peers: [{ ...each('fraction.js', count, (i) => theirs(ys[i], ys[i + 1]), show[1]), target }],
    }
  },
})

const SIZES = [
  [6, 4],
  [16, 4],
  [64, 12],
  [256, 12],
  [4096, 50],
] as const

/** fraction.js rounds three times, so its answer is only close. */
const nearly = (n: number): string => n.toPrecision(9)

const unitFractions = (count: number): F.Fraction[] =>
  Array.from({ length: count }, (_, i) => F.unsafeMake(1, i + 1))

export const fractionRows: ReadonlyArray<Row> = [
  ...SIZES.flatMap(([bits, target]) => [
    pairRow('add', bits, target, {
      ours: (x, y) => F.add(x, y),
      theirs: (x, y) => x.add(y),
      show: [F.key, showTheirs],
    }),
    pairRow('mul', bits, target, {
      ours: (x, y) => F.mul(x, y),
      theirs: (x, y) => x.mul(y),
      show: [F.key, showTheirs],
    }),
  ]),
  ...[16, 64, 256, 4096].flatMap((bits) => [
    pairRow('compare', bits, 1, {
      ours: (x, y) => F.compare(x, y),
      theirs: (x, y) => x.compare(y),
      show: [String, String],
    }),
    pairRow('format', bits, 1, {
      ours: (x) => F.format(x, 's'),
      theirs: (x) => x.toFraction(true),
      show: [String, String],
    }),
  ]),
  // Past 1,024 bits fraction.js gives NaN.
  ...[16, 64, 256].map((bits) =>
    pairRow('toNumber', bits, 1, {
      ours: (x) => F.toNumber(x),
      theirs: (x) => x.valueOf(),
      show: [nearly, nearly],
    }),
  ),
  {
    title: '1/1 + ... + 1/2000, one add at a time',
    prepare: () => {
      const xs = unitFractions(2000)
      const ys = xs.map((x) => new Theirs(x.numerator, x.denominator))
      return {
        count: 1,
        ours: timed('exact-ts', () => xs.reduce((a, b) => F.add(a, b)), F.key),
        peers: [
          { ...timed('fraction.js', () => ys.reduce((a, b) => a.add(b)), showTheirs), target: 100 },
        ],
      }
    },
  },
  {
    title: 'sum of 1/1 ... 1/20000',
    prepare: () => {
      const xs = unitFractions(20_000)
      const tree = python(
        'gmpy2, as a tree',
        `from gmpy2 import mpq
xs = [mpq(1, k) for k in range(1, 20001)]
def tree(xs):
    while len(xs) > 1: xs = [a + b for a, b in zip(xs[::2], xs[1::2])] + xs[len(xs) & ~1:]
    return xs[0]`,
        'tree(xs)',
        'r',
      )
      return {
        count: 1,
        ours: timed('exact-ts', () => F.sum(xs), F.key),
        peers: [tree],
      }
    },
  },
]

import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import { Fraction as Theirs } from 'fraction.js'
import { type Row, each } from '../Row.js'
import { seededBits } from '../seededBits.js'

const showTheirs = (x: Theirs): string => `${x.s * x.n}/${x.d}`

const COUNT = 10_000

const parseRow = (text: string): Row => ({
  title: `parseFraction('${text}')`,
  prepare: async () => {
    const { parseFraction } = await import('@exact-ts/parse')
    const count = 20_000
    return {
      count,
      ours: each(
        'exact-ts',
        count,
        () => parseFraction(text),
        (x) => (x._tag === 'Right' ? F.key(x.right) : x.left.message),
      ),
      peers: [{ ...each('fraction.js', count, () => new Theirs(text), showTheirs), target: 4 }],
    }
  },
})

export const parseRows: ReadonlyArray<Row> = [
  ...['12/35', '2 3/16', '314.15'].map(parseRow),
  {
    title: 'decimal parsing of prices',
    prepare: async () => {
      const [{ parseDecimal }, { default: Big }, { BigNumber }, { Decimal }] = await Promise.all([
        import('@exact-ts/parse'),
        import('big.js'),
        import('bignumber.js'),
        import('decimal.js'),
      ])
      const random = seededBits()
      const texts = Array.from({ length: COUNT }, () =>
        D.toString(D.unsafeMake(random(21) - (1n << 20n), -2)),
      )
      const cents = (x: { toFixed(places: number): string }): string => x.toFixed(2)
      return {
        count: COUNT,
        ours: each(
          'exact-ts',
          COUNT,
          (i) => parseDecimal(texts[i]),
          (x) => (x._tag === 'Right' ? D.toString(x.right) : x.left.message),
        ),
        peers: [
          each('big.js', COUNT, (i) => new Big(texts[i]), cents),
          each('bignumber.js', COUNT, (i) => new BigNumber(texts[i]), cents),
          each('decimal.js', COUNT, (i) => new Decimal(texts[i]), cents),
        ].map((peer) => ({ ...peer, target: 1 })),
      }
    },
  },
]

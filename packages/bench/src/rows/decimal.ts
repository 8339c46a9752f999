import * as D from '@exact-ts/decimal'
import { type Peer, type Row, each, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

/** What the three peers have in common. Each takes only its own numbers as operands. */
interface Theirs {
  times(other: never): Theirs
  plus(other: never): Theirs
  toFixed(places: number): string
}

interface Library {
  readonly name: string
  readonly read: (text: string) => Theirs
  readonly toCents: (x: Theirs) => Theirs
}

const libraries = async (): Promise<ReadonlyArray<Library>> => {
  const [{ default: Big }, { BigNumber }, { Decimal }] = await Promise.all([
    import('big.js'),
    import('bignumber.js'),
    import('decimal.js'),
  ])
  return [
    {
      name: 'big.js',
      read: (text) => new Big(text),
      toCents: (x) => (x as InstanceType<typeof Big>).round(2, Big.roundHalfEven),
    },
    {
      name: 'bignumber.js',
      read: (text) => new BigNumber(text),
      toCents: (x) =>
        (x as InstanceType<typeof BigNumber>).decimalPlaces(2, BigNumber.ROUND_HALF_EVEN),
    },
    {
      name: 'decimal.js',
      read: (text) => new Decimal(text),
      toCents: (x) =>
        (x as InstanceType<typeof Decimal>).toDecimalPlaces(2, Decimal.ROUND_HALF_EVEN),
    },
  ]
}

const COUNT = 10_000

const amounts = (bits: number, places: number): ReadonlyArray<D.Decimal> => {
  const random = seededBits()
  return Array.from({ length: COUNT }, () =>
    D.unsafeMake(random(bits + 1) - (1n << BigInt(bits)), -places),
  )
}

const againstAll = async (
  target: number,
  contender: (library: Library) => Peer,
): Promise<ReadonlyArray<Peer>> =>
  (await libraries()).map((library) => ({ ...contender(library), target }))

const ieeeRow = (
  name: 'mul' | 'div' | 'exp' | 'ln',
  precision: number,
  count: number,
  target: number,
): Row => ({
  title: `decimal/ieee ${name}, ${precision} digits`,
  prepare: async () => {
    const G = await import('@exact-ts/decimal/ieee')
    const Decimal = (await import('decimal.js')).Decimal.clone({ precision, rounding: 6 })
    const context = G.context({ precision })
    const random = seededBits()
    const texts = Array.from(
      { length: count + 1 },
      (_, i) =>
        `${1 + (i % 7)}.${random(4 * precision)
          .toString()
          .slice(1 - precision)}`,
    )
    const [xs, ys] = [texts.map(G.fromString(context)), texts.map((text) => new Decimal(text))]
    const isBinary = name === 'mul' || name === 'div'
    return {
      count,
      ours: each(
        'exact-ts',
        count,
        isBinary ? (i) => G[name](xs[i], xs[i + 1], context) : (i) => G[name](xs[i], context),
        (x) => new Decimal(G.toSciString(x)).toString(),
      ),
      peers: [
        {
          ...each(
            'decimal.js',
            count,
            isBinary ? (i) => ys[i][name](ys[i + 1]) : (i) => ys[i][name](),
            String,
          ),
          target,
        },
      ],
    }
  },
})

export const decimalRows: ReadonlyArray<Row> = [
  {
    title: 'decimal price times rate, to cents, added to a total',
    prepare: async () => {
      const [prices, rates] = [amounts(20, 2), amounts(12, 4)]
      return {
        count: COUNT,
        ours: timed(
          'exact-ts',
          () =>
            prices.reduce(
              (total, price, i) => D.add(total, D.round(D.mul(price, rates[i]), 2, 'halfEven')),
              D.zero,
            ),
          D.toString,
        ),
        peers: await againstAll(5, ({ name, read, toCents }) => {
          const [ps, rs] = [prices, rates].map((xs) => xs.map((x) => read(D.toString(x))))
          return timed(
            name,
            () =>
              ps.reduce(
                (total, price, i) => total.plus(toCents(price.times(rs[i] as never)) as never),
                read('0'),
              ),
            (x) => x.toFixed(2),
          )
        }),
      }
    },
  },
  {
    title: 'decimal printing of prices',
    prepare: async () => {
      const prices = amounts(20, 2)
      return {
        count: COUNT,
        ours: each('exact-ts', COUNT, (i) => D.toFixed(prices[i], 2, 'halfEven'), String),
        peers: await againstAll(1, ({ name, read }) => {
          const ps = prices.map((x) => read(D.toString(x)))
          return each(name, COUNT, (i) => ps[i].toFixed(2), String)
        }),
      }
    },
  },
  ieeeRow('mul', 34, 2000, 2),
  ieeeRow('div', 34, 2000, 2),
  ieeeRow('exp', 100, 50, 20),
  ieeeRow('ln', 100, 50, 20),
]

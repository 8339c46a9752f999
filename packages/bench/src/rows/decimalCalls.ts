import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import type Big from 'big.js'
import type { Decimal } from 'decimal.js'
import type * as DineroJs from 'dinero.js'
import type { Dinero } from 'dinero.js'
import type * as Effect from 'effect/BigDecimal'
import type { BigDecimal } from 'effect/BigDecimal'
import { callRows, drawn, library } from '../calls.js'

// Every function that big.js, decimal.js, Effect's BigDecimal or dinero.js has too.

/** Values are compared without their scales, which only some of the peers keep. */
const plain = (x: D.Decimal): string => D.toPlainString(D.normalize(x))

const showDinero = (x: Dinero<number>): string =>
  plain(D.unsafeMake(x.toJSON().amount, -x.toJSON().scale))

const ours = library('exact-ts', plain)
const big = library('big.js', (x: { toFixed(): string }) => x.toFixed())
const decimalJs = library('decimal.js', (x: { toFixed(): string }) => x.toFixed())
const effect = library('Effect', (x: BigDecimal) => plain(D.unsafeMake(x.value, -x.scale)))
const dinero = library('dinero.js', showDinero)

/** The bits of coefficients: mostly those of prices and rates, and some of up to 30 digits. */
const SIZES = [10, 16, 20, 20, 24, 32, 50, 100]
/** dinero.js is quickest on `number`s, which must then hold every product and every aligned sum. */
const MONEY_SIZES = [10, 16, 20, 26]

const decimals = (sizes: ReadonlyArray<number>): ReadonlyArray<D.Decimal> =>
  drawn(({ below, signed }) => D.unsafeMake(signed(sizes), -[0, 1, 2, 2, 2, 3, 4, 6][below(8)]))

/** The same values, as ours and as those of big.js, decimal.js and Effect. */
interface InEach {
  readonly xs: ReadonlyArray<D.Decimal>
  readonly bs: ReadonlyArray<Big>
  readonly ds: ReadonlyArray<Decimal>
  readonly es: ReadonlyArray<BigDecimal>
}

/** Values that dinero.js can hold too, with their parts as it takes a multiplier. */
interface Money extends InEach {
  readonly ms: ReadonlyArray<Dinero<number>>
  readonly scaled: ReadonlyArray<{ amount: number; scale: number }>
}

interface Inputs extends InEach {
  readonly Big: typeof Big
  readonly Exact: typeof Decimal
  readonly E: typeof Effect
  readonly M: typeof DineroJs
  readonly inEach: (xs: ReadonlyArray<D.Decimal>) => InEach
  readonly money: () => Money
}

const load = async (): Promise<Inputs> => {
  const [{ default: Big }, { Decimal }, E, M] = await Promise.all([
    import('big.js'),
    import('decimal.js'),
    import('effect/BigDecimal'),
    import('dinero.js'),
  ])
  Big.RM = Big.roundHalfEven
  Big.DP = 10
  const Exact = Decimal.clone({ precision: 1000, rounding: Decimal.ROUND_HALF_EVEN })
  const inEach = (xs: ReadonlyArray<D.Decimal>): InEach => ({
    xs,
    bs: xs.map((x) => new Big(D.toString(x))),
    ds: xs.map((x) => new Exact(D.toString(x))),
    es: xs.map((x) => E.make(x.coefficient, 0 - x.exponent)),
  })
  const money = (): Money => {
    const xs = decimals(MONEY_SIZES)
    const scaled = xs.map((x) => ({ amount: Number(x.coefficient), scale: 0 - x.exponent }))
    return { ...inEach(xs), scaled, ms: scaled.map((x) => M.dinero({ ...x, currency: M.USD })) }
  }
  return { Big, Exact, E, M, inEach, money, ...inEach(decimals(SIZES)) }
}

const MODE = 'halfEven'

const STYLES = [
  { locale: 'en-US', currency: 'USD', places: 2 },
  { locale: 'de-DE', currency: 'EUR', places: 2 },
  { locale: 'en-IN', places: 3 },
  { locale: 'fr-FR', style: 'percent', places: 1 },
] as const

export const decimalCallRows = callRows('decimal', load, {
  // One in four is the result of a division, with all its 16 or 17 digits.
  fromNumber: ({ Big, Exact, E }) => {
    const ns = decimals([10, 20, 32, 50]).map((x, i) => D.toNumber(x) / (i & 3 ? 1 : 7))
    return [
      ours((i) => D.fromNumber(ns[i])),
      big((i) => new Big(ns[i]), { target: 1.5 }),
      decimalJs((i) => new Exact(ns[i])),
      effect((i) => E.fromNumberUnsafe(ns[i])),
    ]
  },
  toNumber: ({ xs, bs, ds }) => [
    ours((i) => D.toNumber(xs[i])),
    big((i) => bs[i].toNumber()),
    decimalJs((i) => ds[i].toNumber()),
  ],
  unsafeFromString: ({ xs, Big, E }) => {
    const texts = xs.map(D.toString)
    return [
      ours((i) => D.unsafeFromString(texts[i])),
      big((i) => new Big(texts[i])),
      effect((i) => E.fromStringUnsafe(texts[i])),
    ]
  },
  toFraction: ({ xs, ds }) => [
    ours((i) => D.toFraction(xs[i]), { show: (q) => F.key(q as F.Fraction).replace('/', ' ') }),
    decimalJs((i) => ds[i].toFraction()),
  ],
  'add, of money': ({ money, E, M }) => {
    const { xs, es, ms } = money()
    return [
      ours((i) => D.add(xs[i], xs[i + 1])),
      effect((i) => E.sum(es[i], es[i + 1])),
      dinero((i) => M.add(ms[i], ms[i + 1])),
    ]
  },
  'add and sub': ({ xs, bs, es, E }) => [
    ours((i) => (i & 1 ? D.add(xs[i], xs[i + 1]) : D.sub(xs[i], xs[i + 1]))),
    big((i) => (i & 1 ? bs[i].plus(bs[i + 1]) : bs[i].minus(bs[i + 1]))),
    effect((i) => (i & 1 ? E.sum(es[i], es[i + 1]) : E.subtract(es[i], es[i + 1]))),
  ],
  'mul, of money': ({ money, E, M }) => {
    const { xs, es, ms, scaled } = money()
    return [
      ours((i) => D.mul(xs[i], xs[i + 1])),
      effect((i) => E.multiply(es[i], es[i + 1])),
      dinero((i) => M.multiply(ms[i], scaled[i + 1])),
    ]
  },
  'compare, of money': ({ money, E, M }) => {
    const { xs, bs, es, ms } = money()
    return [
      ours((i) => D.compare(xs[i], xs[i + 1])),
      big((i) => bs[i].cmp(bs[i + 1])),
      effect((i) => E.Order(es[i], es[i + 1])),
      dinero((i) => M.compare(ms[i], ms[i + 1])),
    ]
  },
  'equals and lt': ({ xs, bs, es, E }) => [
    ours((i) => (i & 1 ? D.equals(xs[i], xs[i + 1]) : D.lt(xs[i], xs[i + 1]))),
    big((i) => (i & 1 ? bs[i].eq(bs[i + 1]) : bs[i].lt(bs[i + 1]))),
    effect((i) => (i & 1 ? E.equals(es[i], es[i + 1]) : E.isLessThan(es[i], es[i + 1]))),
  ],
  'min, max and clamp': ({ inEach, xs, ds, es, Exact, E }) => {
    const { xs: xb, ds: db, es: eb } = inEach(['-0.5', '250.00'].map(D.unsafeFromString))
    const range = { minimum: eb[0], maximum: eb[1] }
    return [
      ours((i) =>
        i & 1 ? D.clamp(xs[i], xb[0], xb[1]) : (i & 2 ? D.min : D.max)(xs[i], xs[i + 1]),
      ),
      decimalJs((i) =>
        i & 1 ? ds[i].clamp(db[0], db[1]) : Exact[i & 2 ? 'min' : 'max'](ds[i], ds[i + 1]),
      ),
      effect((i) => (i & 1 ? E.clamp(es[i], range) : (i & 2 ? E.min : E.max)(es[i], es[i + 1]))),
    ]
  },
  'abs, negate and sign': ({ xs, es, E }) => [
    ours((i) => (i & 1 ? D.abs(xs[i]) : i & 2 ? D.negate(xs[i]) : D.sign(xs[i]))),
    effect((i) => (i & 1 ? E.abs(es[i]) : i & 2 ? E.negate(es[i]) : E.sign(es[i]))),
  ],
  // Effect stores the normal form in the value, so here and in the next row each call makes its own.
  isInteger: ({ xs, ds, E }) => [
    ours((i) => D.isInteger(xs[i])),
    decimalJs((i) => ds[i].isInteger()),
    effect((i) => E.isInteger(E.make(xs[i].coefficient, -xs[i].exponent))),
  ],
  normalize: ({ money, E, M }) => {
    const { xs, ms } = money()
    return [
      ours((i) => D.normalize(xs[i])),
      effect((i) => E.normalize(E.make(xs[i].coefficient, -xs[i].exponent))),
      dinero((i) => M.trimScale(ms[i])),
    ]
  },
  'sum and product, of 8': ({ xs, es, E }) => {
    const [lists, theirs] = [
      xs.map((_, i) => xs.slice(i, i + 8)),
      es.map((_, i) => es.slice(i, i + 8)),
    ]
    return [
      ours((i) => (i & 1 ? D.sum(lists[i]) : D.product(lists[i]))),
      effect((i) => (i & 1 ? E.sumAll(theirs[i]) : E.multiplyAll(theirs[i]))),
    ]
  },
  'div, to 10 places': ({ xs, bs }) => [
    ours((i) => D.div(xs[i], xs[i + 1], { places: 10 })),
    big((i) => bs[i].div(bs[i + 1])),
  ],
  'div and sqrt, to 20 digits': ({ xs: signed, Exact }) => {
    const Short = Exact.clone({ precision: 20 })
    const xs = signed.map(D.abs)
    const ds = xs.map((x) => new Short(D.toString(x)))
    return [
      ours((i) =>
        i & 7 ? D.div(xs[i], xs[i + 1], { digits: 20 }) : D.sqrt(xs[i], { digits: 20 }),
      ),
      decimalJs((i) => (i & 7 ? ds[i].div(ds[i + 1]) : ds[i].sqrt())),
    ]
  },
  rem: ({ xs, bs, es, E }) => [
    ours((i) => D.rem(xs[i], xs[i + 1])),
    big((i) => bs[i].mod(bs[i + 1])),
    effect((i) => E.remainderUnsafe(es[i], es[i + 1])),
  ],
  'pow, from 0 to 7': ({ xs, bs, ds }) => [
    ours((i) => D.pow(xs[i], i & 7)),
    big((i) => bs[i].pow(i & 7)),
    decimalJs((i) => ds[i].pow(i & 7)),
  ],
  'round, to 0 to 3 places': ({ xs, bs, es, E }) => [
    ours((i) => D.round(xs[i], i & 3, MODE)),
    big((i) => bs[i].round(i & 3)),
    effect((i) => E.round(es[i], { scale: i & 3, mode: 'half-even' })),
  ],
  roundToDigits: ({ xs, bs, ds }) => [
    ours((i) => D.roundToDigits(xs[i], 1 + (i & 7), MODE)),
    big((i) => bs[i].prec(1 + (i & 7))),
    decimalJs((i) => ds[i].toSignificantDigits(1 + (i & 7))),
  ],
  roundTo: ({ inEach, xs, ds }) => {
    const steps = inEach(['0.05', '0.25', '10', '0.001'].map(D.unsafeFromString))
    return [
      ours((i) => D.roundTo(xs[i], steps.xs[i & 3], MODE)),
      decimalJs((i) => ds[i].toNearest(steps.ds[i & 3])),
    ]
  },
  // dinero.js gives the units left over to the largest ratios, so the shares' sum is compared.
  'allocate, in 2 to 5 shares': ({ money, M }) => {
    const { xs, ms } = money()
    const ratios = drawn(({ below }) => Array.from({ length: 2 + below(4) }, () => 1 + below(99)))
    const bigints = ratios.map((list) => list.map(BigInt))
    return [
      ours((i) => D.allocate(xs[i], bigints[i]), {
        show: (shares) => plain(D.sum((shares as { right: D.Decimal[] }).right)),
      }),
      dinero((i) => M.allocate(ms[i], ratios[i]), {
        show: (shares) => showDinero((shares as Dinero<number>[]).reduce((a, b) => M.add(a, b))),
      }),
    ]
  },
  // The peers print no zeros at the end, so the inputs have none.
  'toString and toPlainString': ({ inEach, xs: all }) => {
    const { xs, bs, ds } = inEach(all.map(D.normalize).map((x) => (x.exponent > 0 ? D.one : x)))
    return [
      ours((i) => (i & 1 ? D.toString(xs[i]) : D.toPlainString(xs[i]))),
      big((i) => bs[i].toFixed()),
      decimalJs((i) => ds[i].toFixed()),
    ]
  },
  // The peers print -0.00 where we print 0.00.
  'toFixed, to 0 to 3 places': ({ xs, bs, ds }) => {
    const show = (text: unknown): string => String(text).replace(/^-(?=[0.]*$)/, '')
    return [
      ours((i) => D.toFixed(xs[i], i & 3, MODE)),
      big((i) => bs[i].toFixed(i & 3), { show, target: 1.5 }),
      decimalJs((i) => ds[i].toFixed(i & 3), { show }),
    ]
  },
  'toPrecision and toExponential': ({ xs, bs, ds }) => [
    ours((i) => (i & 1 ? D.toPrecision(xs[i], i & 7, MODE) : D.toExponential(xs[i], i & 7, MODE))),
    big((i) => (i & 1 ? bs[i].toPrecision(i & 7) : bs[i].toExponential(i & 7))),
    decimalJs((i) => (i & 1 ? ds[i].toPrecision(i & 7) : ds[i].toExponential(i & 7))),
  ],
  // Intl is quickest on `number`s, and rounds the decimal that one prints as.
  'toLocaleString, in four styles': () => {
    const xs = decimals([10, 20, 32, 46])
    const ns = xs.map(D.toNumber)
    const formats = STYLES.map(
      ({ locale, places, ...style }) =>
        new Intl.NumberFormat(locale, {
          ...('currency' in style && { style: 'currency' }),
          ...style,
          minimumFractionDigits: places,
          maximumFractionDigits: places,
          roundingMode: MODE,
          signDisplay: 'negative',
        }),
    )
    return [
      ours((i) => D.toLocaleString(xs[i], STYLES[i & 3])),
      library('a kept Intl.NumberFormat', String)((i) => formats[i & 3].format(ns[i]), {
        target: 0.67,
      }),
    ]
  },
})

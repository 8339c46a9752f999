import * as F from '@exact-ts/fraction'
import { Fraction } from 'fraction.js'
import { type Call, callRows, drawn, library } from '../calls.js'

// Every function that fraction.js has too, but for those with rows at each size in fraction.ts.

const ours = library('exact-ts', F.toString)
const theirs = library('fraction.js', (x: Fraction) => x.toFraction())

/** Mostly short parts, as people write them: long ones would hide a slow call behind our quick gcd. */
const SIZES = [6, 6, 10, 10, 16, 16, 32, 80]

const THEIR_ONE = new Fraction(1)

/** The same values, as ours and as theirs. */
interface Both {
  readonly xs: ReadonlyArray<F.Fraction>
  readonly ys: ReadonlyArray<Fraction>
}

const both = (xs: ReadonlyArray<F.Fraction>): Both => ({
  xs,
  ys: xs.map((x) => new Fraction(x.numerator, x.denominator)),
})

const fractions = (sizes = SIZES): Both =>
  both(
    drawn(({ below, signed, magnitude }) => {
      const size = [sizes[below(sizes.length)]]
      return F.unsafeMake(signed(size), magnitude(size))
    }),
  )

const making = (parts: ReadonlyArray<number | bigint>): ReadonlyArray<Call> => [
  ours((i) => F.make(parts[i], parts[i + 1])),
  theirs((i) => new Fraction(parts[i], parts[i + 1])),
]

export const fractionCallRows = callRows('fraction', fractions, {
  'make, of numbers': () => making(drawn(({ signed }) => Number(signed([6, 10, 16, 53])))),
  'make, of bigints': () => making(drawn(({ signed }) => signed(SIZES))),
  // fraction.js searches for a near fraction: past three places it is slow, and often wrong.
  'fromNumber, up to 3 places': () => {
    const ns = drawn(({ below, signed }) => Number(signed([6, 10])) / 10 ** below(4))
    const show = (x: unknown): string => Number(x).toPrecision(9)
    return [
      ours((i) => F.fromNumber(ns[i]), {
        show: (x) => show(F.toNumber((x as { right: F.Fraction }).right)),
      }),
      theirs((i) => new Fraction(ns[i]), { show }),
    ]
  },
  unsafeFromString: ({ xs }) => {
    const texts = xs.map((x, i) =>
      i % 3 ? F.format(x, i % 2 ? 's' : 'v') : F.toFixed(x, 3, 'ceil'),
    )
    return [ours((i) => F.unsafeFromString(texts[i])), theirs((i) => new Fraction(texts[i]))]
  },
  'sub and div': ({ xs, ys }) => [
    ours((i) => (i & 1 ? F.sub(xs[i], xs[i + 1]) : F.div(xs[i], xs[i + 1]))),
    theirs((i) => (i & 1 ? ys[i].sub(ys[i + 1]) : ys[i].div(ys[i + 1]))),
  ],
  rem: ({ xs, ys }) => [ours((i) => F.rem(xs[i], xs[i + 1])), theirs((i) => ys[i].mod(ys[i + 1]))],
  'gcd and lcm': ({ xs, ys }) => [
    ours((i) => (i & 1 ? F.gcd(xs[i], xs[i + 1]) : F.lcm(xs[i], xs[i + 1]))),
    theirs((i) => (i & 1 ? ys[i].gcd(ys[i + 1]) : ys[i].lcm(ys[i + 1]))),
  ],
  reciprocal: ({ xs, ys }) => [ours((i) => F.reciprocal(xs[i])), theirs((i) => ys[i].inverse())],
  'abs, negate and fractionalPart': ({ xs, ys }) => [
    ours((i) => (i & 1 ? F.abs(xs[i]) : i & 2 ? F.negate(xs[i]) : F.fractionalPart(xs[i]))),
    theirs((i) => (i & 1 ? ys[i].abs() : i & 2 ? ys[i].neg() : ys[i].mod(THEIR_ONE))),
  ],
  'pow, from -3 to 6': ({ xs, ys }) => [
    ours((i) => F.pow(xs[i], (i % 10) - 3)),
    theirs((i) => ys[i].pow((i % 10) - 3)),
  ],
  'root, of squares and cubes': () => {
    const { xs, ys } = both(
      fractions([6, 10]).xs.map((x, i) => F.product(Array(2 + (i & 1)).fill(F.abs(x)))),
    )
    const exponents = [new Fraction(1, 2), new Fraction(1, 3)]
    return [ours((i) => F.root(xs[i], 2 + (i & 1))), theirs((i) => ys[i].pow(exponents[i & 1]))]
  },
  'equals, lt and gte': ({ xs, ys }) => [
    ours((i) => {
      const [x, y] = [xs[i], xs[i + 1]]
      return i & 1 ? F.equals(x, y) : i & 2 ? F.lt(x, y) : F.gte(x, y)
    }),
    theirs((i) => {
      const [x, y] = [ys[i], ys[i + 1]]
      return i & 1 ? x.equals(y) : i & 2 ? x.lt(y) : x.gte(y)
    }),
  ],
  'floor and ceil': ({ xs, ys }) => [
    ours((i) => (i & 1 ? F.floor(xs[i]) : F.ceil(xs[i]))),
    theirs((i) => (i & 1 ? ys[i].floor() : ys[i].ceil())),
  ],
  round: ({ xs, ys }) => [ours((i) => F.round(xs[i], 'halfCeil')), theirs((i) => ys[i].round())],
  roundTo: ({ xs, ys }) => [
    ours((i) => F.roundTo(xs[i], xs[i + 1], 'halfExpand')),
    theirs((i) => ys[i].roundTo(ys[i + 1])),
  ],
  'format, mixed and vulgar': ({ xs, ys }) => [
    ours((i) => F.format(xs[i], i & 1 ? 's' : 'v')),
    theirs((i) => ys[i].toFraction((i & 1) === 1)),
  ],
  toLatex: ({ xs, ys }) => [ours((i) => F.toLatex(xs[i])), theirs((i) => ys[i].toLatex())],
  // fraction.js gives up on a period of more than 2,000 digits.
  'toRepeating, up to 10 bits': () => {
    const { xs, ys } = fractions([6, 10])
    return [ours((i) => F.toRepeating(xs[i])), theirs((i) => ys[i].toString())]
  },
  // fraction.js drops the sign.
  continuedFraction: (inputs) => {
    const { xs, ys } = both(inputs.xs.map(F.abs))
    return [ours((i) => [...F.continuedFraction(xs[i])]), theirs((i) => ys[i].toContinued())]
  },
  // fraction.js gives the first convergent that is near enough, which may not be the simplest.
  simplestWithin: ({ xs, ys }) => {
    const tolerance = F.unsafeMake(1, 1000)
    return [
      ours((i) => F.simplestWithin(xs[i], tolerance)),
      theirs((i) => ys[i].simplify(0.001), { isComparable: false }),
    ]
  },
})

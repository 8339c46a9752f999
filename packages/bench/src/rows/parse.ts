import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import type * as Parse from '@exact-ts/parse'
import { Fraction as Theirs } from 'fraction.js'
import { type Peer, type Row, each } from '../Row.js'
import { seededBits } from '../seededBits.js'

const COUNT = 4000

/** Seeded parts of a text. */
interface Draw {
  /** From `min` to `max` digits, of which the first is no zero. */
  readonly whole: (min: number, max?: number) => string
  readonly places: (min: number, max?: number) => string
  /** A minus, one time in four. */
  readonly sign: () => string
  readonly oneOf: <A>(...choices: ReadonlyArray<A>) => A
}

type Kind = (draw: Draw) => string

const textsOf = (kind: Kind): ReadonlyArray<string> => {
  const random = seededBits()
  const below = (n: number): number => Number(random(32) % BigInt(n))
  const places = (min: number, max = min): string =>
    Array.from({ length: min + below(max - min + 1) }, () => below(10)).join('')
  const draw: Draw = {
    whole: (min, max = min) => `${1 + below(9)}${places(min - 1, max - 1)}`,
    places,
    sign: () => (below(4) === 0 ? '-' : ''),
    oneOf: (...choices) => choices[below(choices.length)],
  }
  // Through JSON, as text arrives: the engine keeps a string that was built from parts in pieces.
  return JSON.parse(JSON.stringify(Array.from({ length: COUNT }, () => kind(draw)))) as string[]
}

/** A peer's way of reading each of the texts. */
type Reader = (texts: ReadonlyArray<string>) => Promise<ReadonlyArray<Peer>>

const row = <A>(
  title: string,
  kind: Kind,
  ours: (parse: typeof Parse) => (text: string) => Parse.Evaluated<A>,
  show: (value: A) => string,
  readers: ReadonlyArray<Reader>,
  target = 1.5,
): Row => ({
  title,
  prepare: async () => {
    const texts = textsOf(kind)
    const read = ours(await import('@exact-ts/parse'))
    const peers = await Promise.all(readers.map((reader) => reader(texts)))
    return {
      count: COUNT,
      ours: each(
        'exact-ts',
        COUNT,
        (i) => read(texts[i]),
        (x) => (x._tag === 'Right' ? show(x.right) : x.left.message),
      ),
      peers: peers.flat().map((peer) => ({ target, ...peer })),
    }
  },
})

const showTheirs = (x: Theirs): string => `${x.s * x.n}/${x.d}`

const fractionJs: Reader = (texts) =>
  Promise.resolve([each('fraction.js', COUNT, (i) => new Theirs(texts[i]), showTheirs)])

/** They know no locale, so `plain` takes out its marks, as their users must. */
const decimalLibraries =
  (plain = (text: string): string => text): Reader =>
  async (texts) => {
    const [{ default: Big }, { BigNumber }, { Decimal }] = await Promise.all([
      import('big.js'),
      import('bignumber.js'),
      import('decimal.js'),
    ])
    const show = (x: { toFixed(places: number): string }): string => x.toFixed(SHOWN_PLACES)
    return [
      each('big.js', COUNT, (i) => new Big(plain(texts[i])), show),
      each('bignumber.js', COUNT, (i) => new BigNumber(plain(texts[i])), show),
      each('decimal.js', COUNT, (i) => new Decimal(plain(texts[i])), show),
    ]
  }

/** The engine's own reader takes one spelling, and throws or gives NaN without a cause. */
const builtIn =
  (name: string, read: (text: string) => bigint | number): Reader =>
  (texts) =>
    Promise.resolve([
      { ...each(name, COUNT, (i) => read(texts[i]), String), isYardstick: true, target: undefined },
    ])

const mathJsOnFractions: Reader = async (texts) => {
  const { all, create } = await import('mathjs')
  const math = create(all, { number: 'Fraction' })
  return [each('mathjs', COUNT, (i) => math.evaluate(texts[i]) as Theirs, showTheirs)]
}

const mathJsComplex: Reader = async (texts) => {
  const { complex } = await import('mathjs')
  return [
    each(
      'mathjs',
      COUNT,
      (i) => complex(texts[i]),
      ({ re, im }) => `${re} ${im}`,
    ),
  ]
}

const mathJsUnit: Reader = async (texts) => {
  const { unit } = await import('mathjs')
  return [
    each(
      'mathjs',
      COUNT,
      (i) => unit(texts[i]),
      (x) => `${x.toNumber().toFixed(2)} ${x.formatUnits()}`,
    ),
  ]
}

/** More than any text here has. */
const SHOWN_PLACES = 40

const showDecimal = (x: D.Decimal): string => D.toFixed(x, SHOWN_PLACES, 'trunc')

const fractionRow = (title: string, kind: Kind, target?: number): Row =>
  row(title, kind, (parse) => parse.parseFraction, F.key, [fractionJs], target)

const decimalRow = (title: string, kind: Kind): Row =>
  row(title, kind, (parse) => parse.parseDecimal, showDecimal, [decimalLibraries()])

const decimalRowWith = (
  title: string,
  kind: Kind,
  options: Parse.ParseOptions,
  plain?: (text: string) => string,
): Row =>
  row(
    title,
    kind,
    ({ parseDecimalWith }) =>
      (text) =>
        parseDecimalWith(text, options),
    showDecimal,
    [decimalLibraries(plain)],
  )

const integer: Kind = ({ sign, whole }) => sign() + whole(1, 24)
const fraction: Kind = ({ sign, whole }) => `${sign()}${whole(1, 3)}/${whole(1, 3)}`
const mixed: Kind = ({ sign, whole }) => `${sign()}${whole(1, 3)} ${whole(1, 2)}/${whole(2)}`
const price: Kind = ({ sign, whole, places }) => `${sign()}${whole(1, 6)}.${places(2)}`
const double: Kind = ({ sign, whole, places }) => `${sign()}${whole(1, 3)}.${places(14)}`
const scientific: Kind = ({ sign, whole, places, oneOf }) =>
  `${sign()}${whole(1)}.${places(1, 9)}e${oneOf('', '-')}${oneOf('', '1')}${places(1)}`

const groupedPrice =
  (group: string, point: string): Kind =>
  ({ sign, whole, places, oneOf }) => {
    const groups = Array.from({ length: oneOf(0, 1, 1, 2) }, () => group + places(3))
    return `${sign()}${whole(1, 3)}${groups.join('')}${point}${places(2)}`
  }

const anyFraction: Kind = (draw) => draw.oneOf(integer, fraction, mixed, price)(draw)

const expression: Kind = (draw) => {
  const { whole, places, oneOf } = draw
  const term = (): string =>
    oneOf(whole(1, 4), `${whole(1, 2)}/${whole(1, 2)}`, `${whole(1, 3)}.${places(2)}`)
  const operator = (): string => oneOf('+', '-', '*')
  return oneOf(
    `${term()} ${operator()} ${term()}`,
    `(${term()} ${operator()} ${term()}) / ${whole(1, 2)}`,
    `${term()} ${operator()} ${whole(1, 2)}^${oneOf(2, 3)} ${operator()} ${term()}`,
  )
}

export const parseRows: ReadonlyArray<Row> = [
  fractionRow('parseFraction, as 12/35', fraction, 4),
  fractionRow('parseFraction, as 2 3/16', mixed, 4),
  fractionRow('parseFraction, as 314.15', price, 4),
  fractionRow('parseFraction, as .5', ({ sign, places }) => `${sign()}.${places(1, 4)}`),
  fractionRow(
    'parseFraction, as 0.1(6)',
    ({ sign, whole, places }) => `${sign()}${places(1)}.${places(0, 3)}(${whole(1, 6)})`,
  ),
  fractionRow(
    'parseFraction, parts of 8 to 12 digits',
    ({ sign, whole }) => `${sign()}${whole(8, 12)}/${whole(8, 12)}`,
  ),
  fractionRow(
    'parseFraction, parts of 16 to 40 digits',
    ({ sign, whole }) => `${sign()}${whole(16, 40)}/${whole(16, 40)}`,
  ),
  fractionRow('parseFraction, decimals of 15 to 17 digits', double),
  fractionRow(
    'parseFraction, integers of 16 to 24 digits',
    ({ sign, whole }) => sign() + whole(16, 24),
  ),
  row(
    'parseFractionWith, strict',
    (draw) => draw.oneOf(integer, fraction, mixed)(draw),
    ({ parseFractionWith }) =>
      (text) =>
        parseFractionWith(text, { strict: true }),
    F.key,
    [fractionJs],
  ),
  row(
    'parseMixed',
    anyFraction,
    (parse) => parse.parseMixed,
    (x) => F.key(F.fromMixed(x)),
    [fractionJs],
  ),
  row(
    'parseExtended',
    anyFraction,
    (parse) => parse.parseExtended,
    (x) => (x._tag === 'Finite' ? F.key(x.value) : x._tag),
    [fractionJs],
  ),
  row('parseInteger, 1 to 24 digits', integer, (parse) => parse.parseInteger, String, [
    builtIn('BigInt', BigInt),
  ]),

  decimalRow('parseDecimal, prices', price),
  decimalRow(
    'parseDecimal, 16 to 38 digits',
    ({ sign, whole, places }) => `${sign()}${whole(8, 20)}.${places(8, 18)}`,
  ),
  decimalRow('parseDecimal, with an exponent', scientific),
  decimalRowWith('parseDecimalWith, strict prices', price, { strict: true }),
  decimalRowWith(
    'parseDecimalWith, prices in en-US',
    groupedPrice(',', '.'),
    { locale: 'en-US' },
    (text) => text.replaceAll(',', ''),
  ),
  decimalRowWith(
    'parseDecimalWith, prices in de-DE',
    groupedPrice('.', ','),
    { locale: 'de-DE' },
    (text) => text.replaceAll('.', '').replace(',', '.'),
  ),
  decimalRowWith(
    'parseDecimalWith, prices in fr-FR',
    groupedPrice('\u202f', ','),
    { locale: 'fr-FR' },
    (text) => text.replaceAll('\u202f', '').replace(',', '.'),
  ),
  row(
    'parseAmount, dollars',
    (draw) => `$${groupedPrice(',', '.')({ ...draw, sign: () => '' })}`,
    (parse) => parse.parseAmount,
    ({ value }) => showDecimal(value),
    [decimalLibraries((text) => text.replace(/[$,]/g, ''))],
    1,
  ),

  row(
    'parseBigFloat, to binary64',
    (draw) => draw.oneOf(price, double, scientific)(draw),
    ({ parseBigFloat }) =>
      (text) =>
        parseBigFloat(text, B.binary64),
    (x) => String(B.toNumber(x)),
    [builtIn('Number', Number)],
  ),
  // mathjs leaves its parts to `parseFloat`. We round a quotient of `bigint`s, to any precision.
  row(
    'parseComplex, to binary64',
    (draw) => `${price(draw)} ${draw.oneOf('+', '-')} ${draw.whole(1, 3)}.${draw.places(2)}i`,
    ({ parseComplex }) =>
      (text) =>
        parseComplex(text, B.binary64),
    ({ re, im }) => `${B.toNumber(re)} ${B.toNumber(im)}`,
    [mathJsComplex],
    1,
  ),
  row(
    'parseQuantity',
    (draw) => `${price(draw)} ${draw.oneOf('g', 'kg', 'cm', 'ml')}`,
    (parse) => parse.parseQuantity,
    ({ value, rest }) => `${F.toFixed(value, 2, 'trunc')} ${rest}`,
    [mathJsUnit],
    1,
  ),
  row('evaluate, two or three terms', expression, (parse) => parse.evaluate, F.key, [
    mathJsOnFractions,
  ]),
]

import * as Ball from '@exact-ts/ball'
import * as Special from '@exact-ts/ball/special'

type Ball = Ball.Ball

export interface RealFunction {
  readonly arity: number
  readonly apply: (operands: ReadonlyArray<Ball>, w: number) => Ball
  /** Whether the operands are certainly outside the domain. */
  readonly refuses?: (...operands: ReadonlyArray<Ball>) => boolean
  /** Whether it oscillates, so that every bit of an operand before the point counts. */
  readonly oscillates?: boolean
  /** Integers that the values come as near to as any precision can tell, and never reach. */
  readonly above?: bigint
  readonly below?: bigint
}

const constant = (value: (w: number) => Ball): RealFunction => ({
  arity: 0,
  apply: (_, w) => value(w),
})

const unary = (
  f: (x: Ball, w: number) => Ball,
  refuses?: RealFunction['refuses'],
): RealFunction => ({ arity: 1, apply: ([x], w) => f(x, w), refuses })

const binary = (
  f: (x: Ball, y: Ball, w: number) => Ball,
  refuses?: RealFunction['refuses'],
): RealFunction => ({
  arity: 2,
  refuses,
  apply: ([x, y], w) => f(x, y, w),
})

const wave = (f: RealFunction): RealFunction => ({ ...f, oscillates: true })

const reciprocalOf = (f: (x: Ball, w: number) => Ball): RealFunction =>
  unary((x, w) => Ball.div(Ball.ONE, f(x, w), w))

export const isNegative = (x: Ball): boolean => Ball.isNarrow(x) && x.mid < 0n
const isNotPositive = (x: Ball): boolean => isNegative(x) || Ball.isExactZero(x)
const belowOne = (x: Ball): Ball => Ball.sub(Ball.ONE, x, x.bits + 64)
const isPastOne = (x: Ball): boolean => isNegative(belowOne(Ball.abs(x)))

const logIn = (base: number): RealFunction =>
  unary(
    (x, w) => Ball.div(Ball.logRelative(x, w), Ball.log(Ball.integer(base), w), w),
    isNotPositive,
  )
const cos = (x: Ball, w: number): Ball => Ball.cosSin(x, w)[0]
const sin = (x: Ball, w: number): Ball => Ball.cosSin(x, w)[1]
const cosh = (x: Ball, w: number): Ball => Ball.coshSinh(x, w)[0]
const sinh = (x: Ball, w: number): Ball => Ball.coshSinh(x, w)[1]
const tan = (x: Ball, w: number): Ball => Ball.div(sin(x, w), cos(x, w), w)

const isPole = (x: Ball): boolean => isNotPositive(x) && x.rad === 0 && x.exp >= 0
const logBeta = (a: Ball, b: Ball, w: number): Ball =>
  Ball.sub(
    Ball.add(Special.logGamma(a, w), Special.logGamma(b, w), w),
    Special.logGamma(Ball.add(a, b, w), w),
    w,
  )

/** The mean always lies between the two. */
const agm = (x: Ball, y: Ball, w: number): Ball => {
  if (Ball.isExactZero(x) || Ball.isExactZero(y)) return Ball.ZERO
  for (let [a, b] = [x, y]; ;) {
    ;[a, b] = [Ball.shift(Ball.add(a, b, w), -1), Ball.sqrt(Ball.mul(a, b, w), w)]
    const gap = Ball.sub(a, b, w)
    if (!Ball.isNarrow(gap)) return Ball.widen(a, Ball.top(gap), w)
  }
}

/** B(n) is -n ζ(1 - n), for an exact n from 2. */
const bernoulli = (n: Ball, w: number): Ball =>
  n.rad === 0 ? Ball.negate(Ball.mul(n, Special.zeta(belowOne(n), w), w)) : Ball.UNKNOWN

/** The order of a Bessel function, which must be a small integer. */
const orderOf = (n: Ball): number | undefined =>
  n.rad === 0 && n.exp >= 0 && Ball.top(n) <= 31 ? Ball.toNumber(n) : undefined

const bessel = (f: typeof Special.besselJ, order: number | undefined, x: Ball, w: number): Ball => {
  if (order === undefined) return Ball.UNKNOWN
  if (Ball.isExactZero(x)) return order === 0 ? Ball.ONE : Ball.ZERO
  return Ball.withSignOf(
    f(Math.abs(order), Ball.abs(x), w),
    order % 2 !== 0 && order < 0 !== x.mid < 0n ? -1 : 1,
  )
}

/** The product of x + step · k for k below a count, over the count's factorial if `step` is negative. */
const stepped = (step: 1 | -1): RealFunction =>
  binary((x, count, w) => {
    const n = orderOf(count)
    if (n === undefined || n < 0 || n > 100_000) return Ball.UNKNOWN
    let product = Ball.ONE
    for (let k = 0; k < n; k++)
      product = Ball.divInteger(
        Ball.mul(product, Ball.addInteger(x, step * k, w + 20), w + 20),
        step < 0 ? k + 1 : 1,
        w + 20,
      )
    return product
  })

/** The names that an expression may use with `--digits`, besides the `FORMULAS`. */
export const FUNCTIONS: ReadonlyMap<string, RealFunction> = new Map(
  Object.entries<RealFunction>({
    pi: constant(Ball.pi),
    π: constant(Ball.pi),
    e: constant((w) => Ball.exp(Ball.ONE, w)),
    euler: constant(Ball.euler),
    catalan: constant(Ball.catalan),
    ln2: constant((w) => Ball.log(Ball.integer(2), w)),
    abs: unary(Ball.abs),
    exp: unary(Ball.exp),
    expm1: { ...unary(Ball.expm1), above: -1n },
    log: unary(Ball.logRelative, isNotPositive),
    ln: unary(Ball.logRelative, isNotPositive),
    log1p: unary(Ball.log1p, (x) => isNotPositive(belowOne(Ball.negate(x)))),
    log2: logIn(2),
    log10: logIn(10),
    logBase: binary(
      (x, base, w) => Ball.div(Ball.logRelative(x, w), Ball.logRelative(base, w), w),
      (x, base) => isNotPositive(x) || isNotPositive(base) || Ball.isExactZero(belowOne(base)),
    ),
    agm: binary(agm, (x, y) => isNegative(x) || isNegative(y)),
    sin: wave(unary(sin)),
    cos: wave(unary(cos)),
    tan: wave(unary(tan)),
    sec: wave(reciprocalOf(cos)),
    csc: wave(reciprocalOf(sin)),
    cot: wave(reciprocalOf(tan)),
    asin: unary(Ball.asin, isPastOne),
    acos: unary(Ball.acos, isPastOne),
    atan: unary(Ball.atan),
    atan2: binary(Ball.atan2),
    sinh: unary(sinh),
    cosh: unary(cosh),
    tanh: { ...unary(Ball.tanh), above: -1n, below: 1n },
    sech: reciprocalOf(cosh),
    csch: { ...reciprocalOf(sinh), refuses: Ball.isExactZero },
    coth: { ...reciprocalOf(Ball.tanh), refuses: Ball.isExactZero },
    asinh: unary(Ball.asinh),
    acosh: unary(Ball.acosh, (x) => isNegative(Ball.negate(belowOne(x)))),
    atanh: unary(Ball.atanh, (x) => isNotPositive(belowOne(Ball.abs(x)))),
    gamma: unary(Special.gamma, isPole),
    lgamma: unary(Special.logGamma, isPole),
    digamma: unary(Special.digamma, isPole),
    factorial: unary(
      (x, w) => Special.gamma(Ball.add(x, Ball.ONE, w), w),
      (x) => isPole(x) && isNegative(x),
    ),
    beta: binary((a, b, w) =>
      Ball.div(
        Ball.mul(Special.gamma(a, w), Special.gamma(b, w), w),
        Special.gamma(Ball.add(a, b, w), w),
        w,
      ),
    ),
    logBeta: binary(logBeta),
    gammaInc: binary(
      (a, x, w) =>
        Ball.isExactZero(x) && !isNegative(a)
          ? Special.gamma(a, w)
          : Special.upperGamma(a, x, isPole(a) ? -Ball.toNumber(a) : undefined, w),
      (a, x) => isNegative(x) || (Ball.isExactZero(x) && isNotPositive(a)),
    ),
    binomial: stepped(-1),
    pochhammer: stepped(1),
    bernoulli: unary(bernoulli),
    erf: { ...unary(Special.erf), above: -1n, below: 1n },
    erfc: { ...unary(Special.erfc), below: 2n },
    zeta: unary(Special.zeta, (x) => Ball.isExactZero(belowOne(x))),
    ei: unary(Special.ei, Ball.isExactZero),
    li2: unary(Special.li2),
    j0: wave(unary((x, w) => bessel(Special.besselJ, 0, x, w))),
    j1: wave(unary((x, w) => bessel(Special.besselJ, 1, x, w))),
    jn: wave(binary((x, n, w) => bessel(Special.besselJ, orderOf(n), x, w))),
    y0: wave(unary((x, w) => bessel(Special.besselY, 0, x, w), isNotPositive)),
    y1: wave(unary((x, w) => bessel(Special.besselY, 1, x, w), isNotPositive)),
    yn: wave(binary((x, n, w) => bessel(Special.besselY, orderOf(n), x, w), isNotPositive)),
    ai: unary(Special.airy),
    log1mexp: unary(
      (x, w) => Ball.logRelative(Ball.negate(Ball.expm1(Ball.negate(x), w)), w),
      isNotPositive,
    ),
    log1pexp: unary((x, w) => Ball.log1p(Ball.exp(x, w), w)),
  }),
)

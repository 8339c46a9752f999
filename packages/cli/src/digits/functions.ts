import { Ball } from '@exact-ts/float/internal'

type Ball = Ball.Ball

export interface RealFunction {
  readonly arity: number
  readonly apply: (operands: ReadonlyArray<Ball>, w: number) => Ball
  /** Whether the operand is certainly outside the domain. */
  readonly refuses?: (x: Ball) => boolean
}

const constant = (value: (w: number) => Ball): RealFunction => ({
  arity: 0,
  apply: (_, w) => value(w),
})

const unary = (
  f: (x: Ball, w: number) => Ball,
  refuses?: RealFunction['refuses'],
): RealFunction => ({ arity: 1, apply: ([x], w) => f(x, w), refuses })

const binary = (f: (x: Ball, y: Ball, w: number) => Ball): RealFunction => ({
  arity: 2,
  apply: ([x, y], w) => f(x, y, w),
})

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

/** The names that an expression may use with `--digits`, besides `sqrt` and `cbrt`, which are powers. */
export const FUNCTIONS: ReadonlyMap<string, RealFunction> = new Map(
  Object.entries({
    pi: constant(Ball.pi),
    π: constant(Ball.pi),
    e: constant((w) => Ball.exp(Ball.ONE, w)),
    euler: constant(Ball.euler),
    catalan: constant(Ball.catalan),
    abs: unary(Ball.abs),
    exp: unary(Ball.exp),
    expm1: unary(Ball.expm1),
    log: unary(Ball.logRelative, isNotPositive),
    ln: unary(Ball.logRelative, isNotPositive),
    log1p: unary(Ball.log1p, (x) => isNotPositive(belowOne(Ball.negate(x)))),
    log2: logIn(2),
    log10: logIn(10),
    sin: unary(sin),
    cos: unary(cos),
    tan: unary(tan),
    sec: reciprocalOf(cos),
    csc: reciprocalOf(sin),
    cot: reciprocalOf(tan),
    asin: unary(Ball.asin, isPastOne),
    acos: unary(Ball.acos, isPastOne),
    atan: unary(Ball.atan),
    atan2: binary(Ball.atan2),
    sinh: unary(sinh),
    cosh: unary(cosh),
    tanh: unary(Ball.tanh),
    asinh: unary(Ball.asinh),
    acosh: unary(Ball.acosh, (x) => isNegative(Ball.negate(belowOne(x)))),
    atanh: unary(Ball.atanh, (x) => isNotPositive(belowOne(Ball.abs(x)))),
  }),
)

import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import fc from 'fast-check'
import { MPFR_MODES, loadMpfr } from '../../tooling/test/gmp.js'
import { fault, value } from '../../tooling/test/support.js'

// Random formulas against MPFR, run at two high precisions. Where the two agree, that is the value.

let mpfr
beforeAll(async () => (mpfr = await loadMpfr()))

const ELEMENTARY = `sqrt cbrt abs exp expm1 exp2 exp10 log log1p log2 log10 sin cos tan sec csc cot asin acos atan
  sinh cosh tanh sech csch coth asinh acosh atanh negate:neg reciprocalSqrt:rec_sqrt`
const SPECIAL = 'gamma lgamma digamma zeta erf erfc ei:eint li2 j0 j1 y0 y1 ai'
const BINARY = 'add sub mul div min max atan2 hypot agm pow'

/** Our name and MPFR's. */
const named = (list) =>
  fc.constantFrom(...list.split(/\s+/).map((name) => [name.split(':')[0], name.split(':').at(-1)]))

const leaf = fc.oneof(
  fc
    .tuple(fc.integer({ min: -40, max: 40 }), fc.constantFrom(1, 1, 2, 4, 8, 64))
    .map(([n, d]) => ({ n, d })),
  fc.constant({ names: ['pi', 'const_pi'], operands: [] }),
)
const over = (list, ...operands) =>
  fc.record({ names: named(list), operands: fc.tuple(...operands) })
const deeper = (operand) =>
  fc.oneof(
    leaf,
    over(ELEMENTARY, operand),
    over(BINARY, operand, operand),
    over('add sub mul div', operand, operand),
  )

const ours = ({ n, d, names, operands }) => {
  if (names === undefined) return F.unsafeMake(n, d)
  return operands.length === 0 ? R[names[0]] : R[names[0]](...operands.map(ours))
}

/** Nothing where a step has no value, or one so large or small that it may stand for a pole or a zero. */
const theirs = ({ n, d, names, operands }, precision) => {
  if (names === undefined) return B.fromNumber(n / d)
  const args = operands.map((operand) => theirs(operand, precision))
  if (args.includes(undefined)) return undefined
  // MPFR gives the origin an angle, and 0 a mean with any number.
  if (['atan2', 'agm'].includes(names[0]) && args.some(B.isZero)) return undefined
  const x = mpfr(names[1], args, { precision, rounding: 'halfEven' }).value
  if (x._tag !== 'Finite' || x.exponent + x.precision > 7 || x.exponent + x.precision < -40)
    return undefined
  return x.precision === 0 ? B.zero : x
}

const agrees = (formula, precision, rounding) => {
  const [rough, fine] = [400, 600].map((bits) => theirs(formula, bits))
  fc.pre(rough !== undefined && fine !== undefined)
  const near = (x) => mpfr('set', [x], { precision: 250, rounding: 'halfEven' }).value
  fc.pre(B.equals(near(rough), near(fine)))

  const x = ours(formula)
  const context = B.context({ precision, rounding })
  const answer = R.toFloatWith(x, { context, effort: 0.01 })
  // A step may be on the edge of its domain, as in the root of a zero that is not recognised.
  fc.pre(!/edge/.test(answer.left?.message))
  // For a value that looks short, MPFR cannot tell a tie from a hair beside it.
  if (near(fine).precision > precision + 1 || fault(R.toFraction(x)) === 'Right') {
    const expected = mpfr('set', [near(fine)], context).value
    expect([R.toString(x), B.toHex(value(answer))]).toEqual([R.toString(x), B.toHex(expected)])
  }

  const { low, high } = value(R.encloseWith(x, { bits: precision, effort: 0.01 }))
  const ulp = B.fromNumber(2 ** -230)
  const wide = B.context({ precision: 1000 })
  expect([
    R.toString(x),
    B.lte(low, B.add(fine, ulp, wide)),
    B.gte(high, B.sub(fine, ulp, wide)),
  ]).toEqual([R.toString(x), true, true])
}

const check = (formula, times) =>
  fc.assert(
    fc.property(formula, fc.integer({ min: 2, max: 200 }), fc.constantFrom(...MPFR_MODES), agrees),
    {
      numRuns: times * fc.readConfigureGlobal().numRuns,
    },
  )

test('elementary formulas', () => check(deeper(deeper(deeper(leaf))), 5))

test('special functions of formulas', () => check(over(SPECIAL, deeper(leaf)), 1))

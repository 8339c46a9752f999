import { orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { arb, python } from '../programs.js'
import { type Contender, type Peer, type Row, each, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

export interface Inputs {
  readonly digits: number
  readonly context: B.Context
  /** One more than the count of operations, from 1 to 8, with all their bits in use. */
  readonly xs: ReadonlyArray<B.Float>
  readonly count: number
}

const inputsFor = (digits: number, count: number): Inputs => {
  const context = B.context({ precision: B.digitsToBits(digits) })
  const random = seededBits()
  const xs = Array.from({ length: count + 1 }, (_, i) =>
    B.ldexp(B.fromInteger(random(context.precision)), 1 + (i % 3) - context.precision, context),
  )
  return { digits, context, xs, count }
}

/** Answers are held against each other on all but their last digits, as decimal and binary ones differ there. */
export const comparable = (x: B.Float, digits: number): string =>
  B.toExponential(x, digits - 12, 'trunc')

export const ours = (
  { digits, context, xs, count }: Inputs,
  f: (x: B.Float, y: B.Float, context: B.Context) => B.Float,
): Contender =>
  each(
    'exact-ts',
    count,
    (i) => f(xs[i], xs[i + 1], context),
    (x) => comparable(x, digits),
  )

const decimalJs = async (
  { digits, xs, count }: Inputs,
  name: 'mul' | 'div' | 'sqrt' | 'exp' | 'log' | 'sin' | 'atan',
): Promise<Contender> => {
  const Decimal = (await import('decimal.js')).Decimal.clone({ precision: digits })
  const ys = xs.map((x) => new Decimal(B.toPrecision(x, digits, 'halfEven')))
  const operation =
    name === 'mul' || name === 'div'
      ? (i: number) => ys[i][name](ys[i + 1])
      : (i: number) => ys[i][name === 'log' ? 'ln' : name]()
  return each('decimal.js', count, operation, (y) =>
    y.toExponential(digits - 12, Decimal.ROUND_DOWN),
  )
}

const mpfrInWasm = async (
  { digits, context, xs, count }: Inputs,
  name: 'exp' | 'log' | 'sin' | 'atan' | 'gamma' | 'erf' | 'zeta' | 'j0',
): Promise<Contender> => {
  const { binding: gmp } = await (await import('gmp-wasm')).init()
  const [result, ...ys] = [B.zero, ...xs].map((x) => {
    const pointer = gmp.mpfr_t()
    gmp.mpfr_init2(pointer, context.precision)
    gmp.mpfr_set_str(pointer, gmp.malloc_cstr(B.toHex(x)), 16, 0)
    return pointer
  })
  const integer = gmp.mpz_t()
  gmp.mpz_init(integer)
  const show = (): string => {
    const exponent = gmp.mpfr_get_z_2exp(integer, result)
    return comparable(
      B.ldexp(B.fromInteger(BigInt(gmp.mpz_to_string(integer, 10))), exponent, context),
      digits,
    )
  }
  const f = gmp[`mpfr_${name}`]
  return each('gmp-wasm', count, (i) => f(result, ys[i], 0), show)
}

/** The arguments, which are positive, as significands in hexadecimal and powers of two. */
const partsOf = ({ xs, count }: Inputs): ReadonlyArray<ReadonlyArray<string | number>> =>
  xs.slice(0, count).map((x) => (B.isFinite(x) ? [x.significand.toString(16), x.exponent] : []))

/** Arb gives a ball and does not round it correctly; its midpoint is the answer. */
const inArb = (inputs: Inputs, name: string): Contender => {
  const { digits, context } = inputs
  const lines = partsOf(inputs).map((parts) => parts.join(' '))
  return arb(name, context.precision, lines.join('\n'), (line) => {
    const [significand, exponent] = line.split(' ')
    const magnitude = BigInt(`0x${significand.replace('-', '')}`)
    const whole = B.fromInteger(significand.startsWith('-') ? -magnitude : magnitude)
    return comparable(B.ldexp(whole, Number(exponent), context), digits)
  })
}

/** `call` is a Python expression of `x`. gmpy2 reads the inputs and prints the answers for both libraries. */
const inPython = (name: string, inputs: Inputs, call: string, wrap: string): Contender =>
  python(
    name,
    `import gmpy2, mpmath, decimal
gmpy2.get_context().precision = mpmath.mp.prec = ${inputs.context.precision}
xs = [${wrap}(int(m, 16)) * ${wrap}(2) ** e for m, e in ${JSON.stringify(partsOf(inputs))}]
decimal.setcontext(decimal.Context(prec=${inputs.digits - 11}, rounding=decimal.ROUND_DOWN))
def show(y):
    n, d = (mpmath.libmp.to_rational(y._mpf_) if isinstance(y, mpmath.mpf) else y.as_integer_ratio())
    return format(decimal.Decimal(int(n)) / decimal.Decimal(int(d)), '.${inputs.digits - 12}e')`,
    `[${call} for x in xs]`,
    `','.join(map(show, r))`,
  )

const arithmeticRow = (name: 'mul' | 'div' | 'sqrt', digits: number, target: number): Row => ({
  title: `float ${name}, ${digits} digits`,
  prepare: async () => {
    const inputs = inputsFor(digits, 40_000 / digits)
    const f =
      name === 'sqrt' ? (x: B.Float, _: B.Float, context: B.Context) => B.sqrt(x, context) : B[name]
    return {
      count: inputs.count,
      ours: ours(inputs, f),
      peers: [{ ...(await decimalJs(inputs, name)), target }],
    }
  },
})

const functionRow = (name: 'exp' | 'log' | 'sin' | 'atan', digits: number, count: number): Row => ({
  title: `float ${name}, ${digits} digits`,
  prepare: async () => {
    const inputs = inputsFor(digits, count)
    const peers: Peer[] = [
      { ...(await mpfrInWasm(inputs, name)), target: digits < 10_000 ? 1 : 1 / 1.5 },
      {
        ...inPython('native MPFR (gmpy2)', inputs, `gmpy2.${name}(x)`, 'gmpy2.mpfr'),
        target: digits === 100 && name !== 'atan' ? 1 : undefined,
      },
      inArb(inputs, name),
    ]
    if (digits === 100 || (digits === 1000 && (name === 'exp' || name === 'log')))
      peers.push({ ...(await decimalJs(inputs, name)), target: digits === 100 ? 40 : 300 })
    const f = B[name]
    return {
      count,
      ours: ours(inputs, (x, _, context) => f(x, context)),
      peers,
      showsFirstRun: true,
    }
  },
})

const piRow: Row = {
  title: 'a million digits of pi, as text',
  prepare: () => {
    const precision = B.digitsToBits(1_000_010)
    const theirs = python(
      'gmpy2',
      `import gmpy2\ngmpy2.get_context().precision = ${precision}`,
      "(gmpy2.free_cache(), format(gmpy2.const_pi(), '.999999Df'))[1]",
      'r',
    )
    return {
      count: 1,
      ours: timed(
        'exact-ts',
        () => orThrow(B.toFixed(B.pi(B.context({ precision })), 999_999, 'floor')),
        String,
      ),
      peers: [{ ...theirs, target: 1 / 4 }],
    }
  },
}

export const floatRows: ReadonlyArray<Row> = [
  ...(['mul', 'div', 'sqrt'] as const).flatMap((name) => [
    arithmeticRow(name, 100, 10),
    arithmeticRow(name, 1000, 30),
  ]),
  ...(['exp', 'log', 'sin', 'atan'] as const).flatMap((name) => [
    functionRow(name, 100, 100),
    functionRow(name, 1000, 6),
    functionRow(name, 10_000, 3),
  ]),
  piRow,
]

const specialRow = (name: 'gamma' | 'erf' | 'zeta' | 'j0', digits: number, count: number): Row => ({
  title: `special ${name}, ${digits} digits`,
  prepare: async () => {
    const f = (await import('@exact-ts/float/special'))[name]
    const inputs = inputsFor(digits, count)
    const peers = [
      { ...(await mpfrInWasm(inputs, name)), target: 1 / 2 },
      { ...inPython('mpmath', inputs, `mpmath.${name}(x)`, 'mpmath.mpf'), target: 1 },
      inArb(inputs, name),
    ]
    return {
      count,
      ours: ours(inputs, (x, _, context) => f(x, context)),
      peers,
      warmUpRuns: name === 'gamma' ? Math.ceil(100 / count) : 0,
      showsFirstRun: true,
    }
  },
})

export const specialRows: ReadonlyArray<Row> = (['gamma', 'erf', 'zeta', 'j0'] as const).flatMap(
  (name) => [specialRow(name, 100, 30), specialRow(name, 1000, 3)],
)

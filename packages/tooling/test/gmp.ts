import { init } from 'gmp-wasm'

/** Calls GMP's `mpz_NAME` with `outputs` results first. A bigint goes as an mpz, a number as itself. */
export const loadMpz = async () => {
  const { binding: gmp } = await init()
  return (name, outputs, ...args) => {
    const made = []
    const mpz = (n) => {
      const [pointer, text] = [gmp.mpz_t(), gmp.malloc_cstr(n.toString(16))]
      gmp.mpz_init_set_str(pointer, text, 16)
      gmp.free(text)
      made.push(pointer)
      return pointer
    }
    const results = Array.from({ length: outputs }, () => mpz(0n))
    const returned = gmp[`mpz_${name}`](
      ...results,
      ...args.map((arg) => (typeof arg === 'bigint' ? mpz(arg) : arg)),
    )
    const values = results.map((pointer) => BigInt(gmp.mpz_to_string(pointer, 10)))
    for (const pointer of made) {
      gmp.mpz_clear(pointer)
      gmp.mpz_t_free(pointer)
    }
    return outputs === 0 ? returned : outputs === 1 ? values[0] : values
  }
}

export const MPFR_MODES = ['halfEven', 'trunc', 'ceil', 'floor', 'expand']

/**
 * Calls MPFR's `mpfr_NAME`, and gives the result and the direction of its rounding. A float goes as an
 * mpfr, a number or a string as itself. Values cross as text, made and read here and not by the code under test.
 */
export const loadMpfr = async () => {
  const { binding: gmp } = await init()
  const make = (precision) => {
    const pointer = gmp.mpfr_t()
    gmp.mpfr_init2(pointer, Math.max(2, precision))
    return pointer
  }
  const send = (x) => {
    const pointer = make(x.precision ?? 2)
    const text = gmp.malloc_cstr(
      (x.sign < 0 ? '-' : '') +
        (x._tag === 'Finite'
          ? `${x.significand.toString(16)}p${x.exponent}`
          : x._tag === 'NaN'
            ? '@NaN@'
            : '@Inf@'),
    )
    gmp.mpfr_set_str(pointer, text, 16, 0)
    gmp.free(text)
    return pointer
  }
  const receive = (pointer) => {
    if (gmp.mpfr_nan_p(pointer)) return { _tag: 'NaN' }
    const sign = gmp.mpfr_signbit(pointer) ? -1 : 1
    if (gmp.mpfr_inf_p(pointer)) return { _tag: 'Infinite', sign }
    if (gmp.mpfr_zero_p(pointer))
      return { _tag: 'Finite', sign, significand: 0n, exponent: 0, precision: 0 }
    const integer = gmp.mpz_t()
    gmp.mpz_init(integer)
    const exponent = gmp.mpfr_get_z_2exp(integer, pointer)
    const digits = BigInt(gmp.mpz_to_string(integer, 10).replace('-', '')).toString(2)
    gmp.mpz_clear(integer)
    gmp.mpz_t_free(integer)
    const precision = digits.lastIndexOf('1') + 1
    return {
      _tag: 'Finite',
      sign,
      significand: BigInt(`0b${digits.slice(0, precision)}`),
      exponent: exponent + digits.length - precision,
      precision,
    }
  }
  const scratch = gmp.malloc(8)
  return (name, args, { precision, rounding }) => {
    const result = make(precision)
    const sent = args.map((x) =>
      typeof x === 'number' ? x : typeof x === 'string' ? gmp.malloc_cstr(x) : send(x),
    )
    const direction = gmp[`mpfr_${name}`](
      result,
      ...(name === 'lgamma' ? [scratch] : []),
      ...sent,
      MPFR_MODES.indexOf(rounding),
    )
    const value = receive(result)
    for (const pointer of [result, ...sent.filter((_, i) => typeof args[i] === 'object')]) {
      gmp.mpfr_clear(pointer)
      gmp.mpfr_t_free(pointer)
    }
    for (const pointer of sent.filter((_, i) => typeof args[i] === 'string')) gmp.free(pointer)
    return { value, direction: Math.sign(direction) }
  }
}

/** Calls `mpfr_get_str` on a finite float. The value is 0.digits · radix^exponent. */
export const loadMpfrText = async () => {
  const { binding: gmp } = await init()
  const [value, exponent] = [gmp.mpfr_t(), gmp.malloc(8)]
  gmp.mpfr_init2(value, 1000)
  return (x, radix, count, rounding) => {
    const hex = gmp.malloc_cstr(
      `${x.sign < 0 ? '-' : ''}${x.significand.toString(16)}p${x.exponent}`,
    )
    gmp.mpfr_set_str(value, hex, 16, 0)
    const text = gmp.mpfr_get_str(0, exponent, radix, count, value, MPFR_MODES.indexOf(rounding))
    const digits = String.fromCharCode(...gmp.mem.subarray(text, gmp.mem.indexOf(0, text)))
    gmp.mpfr_free_str(text)
    gmp.free(hex)
    return { digits, exponent: gmp.memView.getInt32(exponent, true) }
  }
}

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

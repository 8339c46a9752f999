import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible,
  outOfDomain,
  right,
  tooLarge,
  wrongKind,
} from '@exact-ts/core/internal'
import { flooredRemainder } from '@exact-ts/integer/internal'
import { type Certificate, type ProofStep, checkCertificate } from './Certificate.js'

/**
 * The certificate as PARI/GP's `primecert` prints it, and as its `primecertisvalid` reads it: a list
 * of `[n, trace, cofactor, a, [x, y]]`, or the prime alone if there are no steps. The text has no b
 * and names the prime once, so it is faithful only to a certificate that `verify` accepts.
 *
 * @example
 * toPari({ prime: 97n, steps: [] }) // => '97'
 */
export const toPari = (certificate: Certificate): string => {
  const { prime, steps } = checkCertificate(certificate)
  const rows = steps.map(
    ({ n, trace, cofactor, a, x, y }) => `[${n}, ${trace}, ${cofactor}, ${a}, [${x}, ${y}]]`,
  )
  return steps.length === 0 ? `${prime}` : `[${rows.join(', ')}]`
}

/** A certificate of 300 digits has 35,000 characters, and one of 5,000 digits about as many as this. */
const MAX_CERTIFICATE_LENGTH = 100 * MAX_TEXT_LENGTH

/** The tokens of a step, with 0 for each number. */
const STEP = '[0,0,0,0,[0,0]]'

const stepOf = ([n, trace, cofactor, ...residues]: ReadonlyArray<bigint>): ProofStep => {
  // PARI takes any representative. With no modulus there is none to choose, and `verify` will refuse.
  const reduced = (value: bigint): bigint => (n > 0n ? flooredRemainder(value, n) : value)
  const [a, x, y] = residues.map(reduced)
  return { n, trace, cofactor, a, b: reduced(y * y - x ** 3n - a * x), x, y }
}

const read = (text: string): Result<Certificate> => {
  const tokens = /\s*(?:(-?\d+)|(\S)|$)/y
  const numbers: string[] = []
  let found = ''
  /** Reads a token that is one of the signs, where 0 stands for a number and $ for the end. */
  const next = (signs: string): string | undefined => {
    const [, number, sign] = tokens.exec(text) ?? []
    found = number ?? sign ?? ''
    if (number !== undefined) numbers.push(number)
    const kind = number !== undefined ? '0' : sign === '$' ? '?' : (sign ?? '$')
    return signs.includes(kind) ? kind : undefined
  }
  const unexpected = (): Result<never> =>
    outOfDomain(
      `expected PARI's list of [N, t, s, a, [x, y]] but found ${
        found === '' ? 'the end' : `${brief(found)} at index ${tokens.lastIndex - found.length}`
      }`,
    )

  const first = next('0[')
  for (let sign = first; sign !== '0' && sign !== ']'; sign = next(',]'))
    if (sign === undefined || ![...STEP].every(next)) return unexpected()
  if (next('$') === undefined) return unexpected()
  if (numbers.some((digits) => digits.length > MAX_TEXT_LENGTH))
    return tooLarge(`a number in the certificate has more than ${MAX_TEXT_LENGTH} digits`)
  const values = numbers.map(BigInt)
  if (first === '0' && values[0] === 0n)
    return outOfDomain("0 is no certificate: it is PARI's answer for a number that is not prime")
  const steps = Array.from({ length: values.length / 6 }, (_, i) =>
    stepOf(values.slice(6 * i, 6 * i + 6)),
  )
  return right({ prime: values[0], steps })
}

/**
 * Reads the certificate that PARI/GP's `primecert` prints; `verify` tells whether it holds. Other text
 * is `OutOfDomain`, as is a certificate of the N - 1 kind. Past ten million characters it is `TooLarge`.
 *
 * @example
 * const text = '[[18446744073709551629, -8423788454, 160388, 1, [10598342506117936052, 2225259013356795550]]]'
 * pipe(fromPari(text), E.chain(verify)) // => E.right(2n ** 64n + 13n)
 */
export const fromPari = fallible((text: string): Result<Certificate> => {
  if (typeof text !== 'string') return wrongKind('a string', text, 'the text that primecert prints')
  return text.length > MAX_CERTIFICATE_LENGTH
    ? tooLarge(`a certificate may have ${MAX_CERTIFICATE_LENGTH} characters, not ${text.length}`)
    : read(text)
})

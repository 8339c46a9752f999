import { right } from '@exact-ts/core/internal'
import type { Certificate, ProofStep } from '@exact-ts/primes/proof'
import { checkCertificate, isCertificate } from '@exact-ts/primes/internal'
import * as t from 'io-ts'
import { fromRecord } from './building.js'
import { BigIntFromString } from './numbers.js'

/** A certificate with its integers as text. */
export interface StoredCertificate {
  readonly prime: string
  readonly steps: ReadonlyArray<{ readonly [Field in keyof ProofStep]: string }>
}

const Step = t.type({
  n: BigIntFromString,
  trace: BigIntFromString,
  cofactor: BigIntFromString,
  a: BigIntFromString,
  b: BigIntFromString,
  x: BigIntFromString,
  y: BigIntFromString,
})

/**
 * A certificate of `primes/proof`, with its integers as text. It checks the shape and not the proof:
 * pass what it decodes to `verify`.
 *
 * @example
 * CertificateFromStruct.decode({ prime: '97', steps: [] }) // => E.right({ prime: 97n, steps: [] })
 */
export const CertificateFromStruct: t.Type<Certificate, StoredCertificate> = fromRecord(
  'CertificateFromStruct',
  isCertificate,
  t.type({ prime: BigIntFromString, steps: t.readonlyArray(Step) }),
  (fields) => right(checkCertificate(fields)),
  checkCertificate,
)

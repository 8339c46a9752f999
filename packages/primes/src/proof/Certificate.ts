import { type Untrusted, wrongKind } from '@exact-ts/core/internal'

/**
 * Shows that `n` is prime if q = (n + 1 - trace) / cofactor is: on the curve y² = x³ + ax + b modulo
 * n, `cofactor` times the point (x, y) has the order q, which is too large for any divisor of n.
 */
export interface ProofStep {
  readonly n: bigint
  readonly trace: bigint
  readonly cofactor: bigint
  readonly a: bigint
  readonly b: bigint
  readonly x: bigint
  readonly y: bigint
}

/** A claim that a number is prime, with its proof. Only `verify` tells whether the proof holds. */
export interface Certificate {
  readonly prime: bigint
  /** The first is about `prime`, and each next about the q before it. The last q is below 2^64. */
  readonly steps: ReadonlyArray<ProofStep>
}

const readStep = (value: unknown): ProofStep | undefined => {
  const { n, trace, cofactor, a, b, x, y } = (value as Untrusted) ?? {}
  const step = { n, trace, cofactor, a, b, x, y }
  return Object.values(step).every((field) => typeof field === 'bigint')
    ? (step as ProofStep)
    : undefined
}

/** A copy of a value that has a certificate's shape. Each field is read once, so none can change. */
export const readCertificate = (value: unknown): Certificate | undefined => {
  const { prime, steps: given } = (value as Untrusted) ?? {}
  if (typeof prime !== 'bigint' || !Array.isArray(given)) return undefined
  const steps: ProofStep[] = []
  for (let i = 0, count = given.length; i < count; i++) {
    const step = readStep(given[i])
    if (step === undefined) return undefined
    steps.push(step)
  }
  return { prime, steps }
}

/**
 * Whether a value has the shape of a certificate, be its proof right or wrong.
 *
 * @example
 * isCertificate({ prime: 91n, steps: [] }) // => true
 * isCertificate({ prime: '97', steps: [] }) // => false
 */
export const isCertificate = (value: unknown): value is Certificate =>
  readCertificate(value) !== undefined

export const CERTIFICATE_ADVICE = 'prove, fromPari or the codec CertificateFromStruct'

/** Gives back a certificate, and throws `TypeError` for anything else. */
export const checkCertificate = (certificate: Certificate): Certificate =>
  readCertificate(certificate) ?? wrongKind('a certificate', certificate, CERTIFICATE_ADVICE)

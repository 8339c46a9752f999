/**
 * Proofs of primality: a certificate for a prime, and a quick check of one that trusts none of it.
 *
 * @module
 */

// Certificates
export { type Certificate, type ProofStep, isCertificate } from './Certificate.js'

// Proving
export type { ProofOptions } from './effort.js'
export { prove, proveWith } from './prove.js'
export { type ProofProgress, type ProofTaskOptions, proveTask } from './proveTask.js'

// Verifying
export { verify, verifyWith } from './verify.js'

// PARI/GP
export { fromPari, toPari } from './pari.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual } from '@exact-ts/core'
export type { IntegerLike } from '@exact-ts/integer'

import { bitLength } from '@exact-ts/integer'
import { type ProofProgress, proveTask, toPari, verifyWith } from '@exact-ts/primes/proof'
import { piped, program } from '../program.js'
import type { Job, Program, Progress } from '../protocol.js'
import { counted } from '../wording.js'
import { faulted } from './read.js'
import { throttled } from './throttle.js'

/** The chain of primes ends below this size. */
const LAST_BITS = 64

const programFor = (prime: string, effort: number): Program => {
  const call = (name: string, subject: string): string =>
    effort === 1 ? `${name}(${subject})` : `${name}With(${subject}, { effort: ${effort} })`
  return program(
    'prove, verify',
    `const certificate = ${call('prove', `${prime}n`)}`,
    `const verified = E.tap(certificate, (found) => ${call('verify', 'found')})`,
    `const result = ${piped('verified', 'E.map(toPari)')}`,
  )
}

/** The size at work falls in the first half of a proof, and rises again in the second. */
const progressOf = ({ stage, bits }: ProofProgress, allBits: number): Progress => {
  const height = Math.max(0, bits - LAST_BITS) / Math.max(1, allBits - LAST_BITS)
  const [doing, share] =
    stage === 'descent'
      ? ['Seeking a chain of smaller primes', (1 - height) / 2]
      : ['Making a curve for each', (1 + height) / 2]
  return { type: 'progress', doing: `${doing}, at ${counted(bits, 'bit')}`, share }
}

/** Finds a certificate, and reports it only once it has been verified. */
export const prove: Job<'prove'> = async ({ prime, effort }, report) => {
  const n = BigInt(prime)
  const onProgress = throttled((news: ProofProgress) => report(progressOf(news, bitLength(n))))
  const found = await proveTask(n, { effort, onProgress })()
  if (found._tag === 'Left') return report(faulted(found.left))

  report({ type: 'progress', doing: 'Verifying the certificate' })
  const verified = verifyWith(found.right, { effort })
  if (verified._tag === 'Left') return report(faulted(verified.left))
  const smaller = found.right.steps.map((step) => (step.n + 1n - step.trace) / step.cofactor)
  report({
    type: 'proof',
    chain: [verified.right, ...smaller].map(String),
    certificate: toPari(found.right),
    program: programFor(prime, effort),
  })
}

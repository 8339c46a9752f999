import { lazyKernel } from '@exact-ts/core/internal'
import { type Lease, leasing, unshared } from '../../internal/lease.js'
import { binary } from '../../siqs.generated.js'
import { plainPolynomialSieve } from './plainPolynomialSieve.js'
import type { PolynomialSieve } from './PolynomialSieve.js'
import type { Setting } from './Setting.js'

type Address = WebAssembly.Global<'i32'>

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly primes: Address
  readonly squareRoots: Address
  readonly logs: Address
  readonly family: Address
  readonly found: Address
  readonly allocate: (baseSize: number, unsieved: number, narrow: number, interval: number) => void
  readonly aim: (
    knWord: bigint,
    kn: number,
    threshold: number,
    missingBits: number,
    maxCofactor: number,
  ) => void
  readonly startFamily: (factors: number) => void
  readonly sieveNext: () => number
}

const adapt = (kernel: Exports, setting: Setting): PolynomialSieve => {
  const { kn, primes, threshold, missingBits, maxCofactor } = setting
  const view = ({ value }: Address): Int32Array => new Int32Array(kernel.memory.buffer, value)
  view(kernel.primes).set(primes)
  view(kernel.squareRoots).set(setting.squareRoots)
  view(kernel.logs).set(setting.logs)
  kernel.allocate(primes.length, setting.unsieved, setting.narrow, setting.intervalSize)
  kernel.aim(BigInt.asIntN(64, kn), Number(kn), threshold, missingBits, maxCofactor)
  const family = view(kernel.family)
  return {
    startFamily: ({ indexes, gammas }) => {
      for (let j = 0; j < indexes.length; j++) {
        family[2 * j] = indexes[j]
        family[2 * j + 1] = gammas[j]
      }
      kernel.startFamily(indexes.length)
    },
    sieveNext: kernel.sieveNext,
    found: view(kernel.found),
  }
}

export const polynomialSieveSource: () => (setting: Setting) => Lease<PolynomialSieve> = lazyKernel(
  binary,
  (first: Exports, instantiate) => leasing(first, instantiate, adapt, plainPolynomialSieve),
  (setting: Setting) => unshared(plainPolynomialSieve(setting)),
)

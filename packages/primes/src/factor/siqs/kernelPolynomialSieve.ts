import { lazyKernel } from '@exact-ts/core/internal'
import { type Lease, leasing, unshared } from '../../internal/lease.js'
import { binary } from '../../siqs.generated.js'
import { plainPolynomialSieve } from './plainPolynomialSieve.js'
import type { PolynomialSieve, Setting } from './PolynomialSieve.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly family: WebAssembly.Global<'i32'>
  readonly candidates: WebAssembly.Global<'i32'>
  readonly columns: WebAssembly.Global<'i32'>
  readonly coefficients: WebAssembly.Global<'i32'>
  readonly allocate: (baseSize: number, intervalSize: number, unsieved: number) => number
  readonly prepare: () => void
  readonly startFamily: (factors: number, addsA: boolean) => void
  readonly step: (j: number, raisesB: boolean) => void
  readonly sieve: (threshold: number, allowance: number) => number
  readonly factorAt: (position: number) => number
  readonly countColumns: () => number
}

const adapt = (kernel: Exports, setting: Setting): PolynomialSieve => {
  const view = (address: number): Int32Array => new Int32Array(kernel.memory.buffer, address)
  const base = view(kernel.allocate(setting.baseSize, setting.intervalSize, setting.unsieved))
  ;[setting.primes, setting.squareRoots, setting.logs].forEach((array, i) =>
    base.set(array, i * setting.baseSize),
  )
  kernel.prepare()
  const [factors, candidates, columns] = [kernel.family, kernel.candidates, kernel.columns].map(
    ({ value }) => view(value),
  )
  const words = new BigUint64Array(kernel.memory.buffer, kernel.coefficients.value, 3)
  const doubles = new Float64Array(kernel.memory.buffer, kernel.coefficients.value + 24, 3)
  let a = 1n
  const setPolynomial = (b: bigint): void =>
    [a, b, (b * b - setting.kn) / (4n * a)].forEach((coefficient, i) => {
      words[i] = coefficient
      doubles[i] = Number(coefficient)
    })
  return {
    startFamily: (family) => {
      a = family.a
      setPolynomial(family.b)
      factors.set(family.indexes.flatMap((index, j) => [index, family.gammas[j]]))
      kernel.startFamily(family.indexes.length, family.addsA)
    },
    step: (j, raisesB, b) => {
      setPolynomial(b)
      kernel.step(j, raisesB)
    },
    sieve: (threshold, allowance) => candidates.subarray(0, kernel.sieve(threshold, allowance)),
    factorAt: kernel.factorAt,
    columns: () => {
      const found = new Array<number>(kernel.countColumns())
      for (let i = 0; i < found.length; i++) found[i] = columns[i]
      return found
    },
  }
}

export const polynomialSieveSource: () => (setting: Setting) => Lease<PolynomialSieve> = lazyKernel(
  binary,
  (first: Exports, instantiate) => leasing(first, instantiate, adapt, plainPolynomialSieve),
  (setting: Setting) => unshared(plainPolynomialSieve(setting)),
)

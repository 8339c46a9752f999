import { lazyKernel } from '@exact-ts/core/internal'
import { floorSqrt } from '@exact-ts/integer/internal'
import { binary } from '../count.generated.js'
import { sieve } from '../sieve/kernelSieve.js'
import { plainCount } from './plainCount.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly words: WebAssembly.Global<'i32'>
  readonly reservePrimeBitmap: (bytes: number) => number
  readonly countPrimes: (root: number, y: number) => void
}

/** y is the cube root of x times this. A larger y shortens the sieve and adds leaves. */
const alpha = (x: number): number => Math.max(1.5, Math.log10(x) ** 3 / 170)

const countOn = (kernel: Exports, x: bigint): number => {
  const root = Number(floorSqrt(x))
  const bitmap = sieve().window(0, Math.floor(root / 30) + 1)
  const address = kernel.reservePrimeBitmap(bitmap.length)
  new Uint8Array(kernel.memory.buffer).set(bitmap, address)
  const words = (): BigUint64Array =>
    new BigUint64Array(kernel.memory.buffer, kernel.words.value, 1)
  words()[0] = x
  kernel.countPrimes(root, Math.floor(alpha(Number(x)) * Math.cbrt(Number(x))))
  return Number(words()[0])
}

/** π(x) for x from 10^6 to 10^16. Each call has an instance of its own, so its tables are freed. */
export const combinatorialCount: () => (x: bigint) => number = lazyKernel(
  binary,
  (_: Exports, instantiate) => (x: bigint) => {
    try {
      return countOn(instantiate(), x)
    } catch {
      // There is no room for another instance, or for its tables.
      return plainCount(x)
    }
  },
  plainCount,
)

import { lazyKernel } from '@exact-ts/core/internal'
import { binary } from '../small.generated.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly prepare: () => void
  readonly reduce: (numerator: number, denominator: number) => void
  readonly add: () => void
  readonly mul: () => void
}

export interface SmallKernel extends Pick<Exports, 'reduce' | 'add' | 'mul'> {
  /** Going through this array is several times quicker than `Number()` and `BigInt()`. */
  readonly parts: BigInt64Array
}

/** Arithmetic on small parts. Where it cannot run, the code for parts of any size serves. */
export const smallKernel: () => SmallKernel | undefined = lazyKernel<
  Exports,
  SmallKernel | undefined
>(
  binary,
  ({ memory, prepare, reduce, add, mul }) => {
    memory.grow(2)
    prepare()
    return { reduce, add, mul, parts: new BigInt64Array(memory.buffer, 0, 4) }
  },
  undefined,
)

import { lazyKernel } from '@exact-ts/core/internal'
import { binary } from '../../wordFactors.generated.js'
import { plainWordFactoring } from './plain.js'
import type { WordFactoring } from './WordFactoring.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly words: WebAssembly.Global<'i32'>
  readonly factorWord: () => number
  readonly factorNumber: (n: number) => number
}

const adapt = ({ memory, words: address, factorWord, factorNumber }: Exports): WordFactoring => {
  const words = new BigUint64Array(memory.buffer, address.value, 64)
  const doubles = new Float64Array(memory.buffer, address.value, 64)
  return {
    factor: (n) => {
      words[0] = n
      const factors: bigint[] = []
      for (let i = 0, count = factorWord(); i < count; i++) factors.push(words[i])
      return factors
    },
    factorNumber: (n) => {
      const factors = new Array<number>(factorNumber(n))
      for (let i = 0; i < factors.length; i++) factors[i] = doubles[i]
      return factors
    },
  }
}

export const wordFactoring: () => WordFactoring = lazyKernel(binary, adapt, plainWordFactoring)

import { lazyKernel } from '@exact-ts/core/internal'
import { binary } from '../word.generated.js'
import { plainWord } from './plainWord.js'
import type { Word } from './Word.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly words: WebAssembly.Global<'i32'>
  readonly isPrimeWord: () => number
  readonly isPrimeNumber: (n: number) => number
  readonly factorWord: () => number
  readonly factorNumber: (n: number) => number
}

const adapt = ({
  memory,
  words: address,
  isPrimeWord,
  isPrimeNumber,
  factorWord,
  factorNumber,
}: Exports): Word => {
  const words = new BigUint64Array(memory.buffer, address.value, 64)
  const doubles = new Float64Array(memory.buffer, address.value, 64)
  return {
    isPrimeNumber: (n) => isPrimeNumber(n) !== 0,
    isPrime: (n) => {
      words[0] = n
      return isPrimeWord() !== 0
    },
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

export const word: () => Word = lazyKernel(binary, adapt, plainWord)

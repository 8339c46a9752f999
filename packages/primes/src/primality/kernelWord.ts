import { lazyKernel } from '@exact-ts/core/internal'
import { binary } from '../wordPrimality.generated.js'
import { plainWord } from './plainWord.js'
import type { Word } from './Word.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly word: WebAssembly.Global<'i32'>
  readonly isPrimeWord: () => number
  readonly isPrimeNumber: (n: number) => number
}

const adapt = ({ memory, word: address, isPrimeWord, isPrimeNumber }: Exports): Word => {
  const words = new BigUint64Array(memory.buffer, address.value, 1)
  return {
    isPrimeNumber: (n) => isPrimeNumber(n) !== 0,
    isPrime: (n) => {
      words[0] = n
      return isPrimeWord() !== 0
    },
  }
}

export const word: () => Word = lazyKernel(binary, adapt, plainWord)

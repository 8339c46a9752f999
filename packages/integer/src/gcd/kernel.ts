import { lazyKernel } from '@exact-ts/core/internal'
import { loadWords, storeWords } from '../internal/words.js'
import { binary } from '../lehmer.generated.js'
import { plainLehmer } from './plain.js'
import { type Lehmer, reduction } from './Reduction.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly gcdWords: () => void
  readonly reduce: (size: number, stop: number, cofactorSize: number) => number
}

/** The 64-bit words in each of the kernel's six slots. */
const SLOT = 2048

const adapt = ({ memory, gcdWords, reduce }: Exports): Lehmer => {
  memory.grow(2)
  const words = new BigUint64Array(memory.buffer)
  const storePair = (a: bigint, b: bigint, bits: number): number => {
    const count = (bits + 63) >> 6
    storeWords(words, 0, count, a)
    storeWords(words, SLOT, count, b)
    return 8 * count
  }
  const load = (slot: number, size: number): bigint =>
    loadWords(words, slot * SLOT, (size + 7) >> 3)
  return {
    // Past these sizes the half-gcd, on the engine's fast multiplication, is quicker.
    shrinkBits: 32_768,
    reduceBits: 8192,
    gcdOfWords: (a, b) => {
      words[0] = a
      words[SLOT] = b
      gcdWords()
      return words[0]
    },
    shrink: (a, b, bits) => {
      const size = reduce(storePair(a, b, bits), 8, 0)
      return [load(0, size), load(1, size)]
    },
    reduce: (a, b, bits, stop) => {
      const before = storePair(a, b, bits)
      for (let slot = 2; slot < 6; slot++) words.fill(0n, slot * SLOT, slot * SLOT + before / 8 + 2)
      words[2 * SLOT] = words[5 * SLOT] = 1n
      const size = reduce(before, Math.max(8, stop >> 3), 4)
      // A cofactor times the larger new number is at most the larger old one, give or take a step.
      const [p, q, r, s] = [2, 3, 4, 5].map((slot) => load(slot, before - size + 12))
      return reduction([load(0, size), p, -q], [load(1, size), -r, s])
    },
  }
}

export const lehmer: () => Lehmer = lazyKernel(binary, adapt, plainLehmer)

import { lazyKernel } from '@exact-ts/core/internal'
import { binary } from '../sieve.generated.js'
import { plainSieve } from './plainSieve.js'
import type { Sieve } from './Sieve.js'

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly window: WebAssembly.Global<'i32'>
  readonly listInput: WebAssembly.Global<'i32'>
  readonly listOutput: WebAssembly.Global<'i32'>
  readonly sieve: (first: bigint, size: number) => void
  readonly count: (size: number) => number
  readonly list: (first: number, size: number) => number
}

const adapt = (kernel: Exports): Sieve => {
  const window = new Uint8Array(kernel.memory.buffer, kernel.window.value)
  const input = new Uint8Array(kernel.memory.buffer, kernel.listInput.value)
  const output = new Float64Array(kernel.memory.buffer, kernel.listOutput.value)
  const wideWindow = (first: bigint, size: number): Uint8Array => {
    kernel.sieve(first, size)
    return window.slice(0, size)
  }
  return {
    wideWindow,
    window: (first, size) => wideWindow(BigInt(first), size),
    count: (first, size) => {
      kernel.sieve(BigInt(first), size)
      return kernel.count(size)
    },
    list: (bytes, first) => {
      input.set(bytes)
      return output.subarray(0, kernel.list(first, bytes.length))
    },
  }
}

export const sieve: () => Sieve = lazyKernel(binary, adapt, plainSieve)

/**
 * Which code runs the sieve: the WebAssembly kernel, or the plain one that gives the same answers
 * where WebAssembly is missing or forbidden.
 *
 * @example
 * backend() // => 'wasm'
 */
export const backend = (): 'wasm' | 'js' => (sieve() === plainSieve ? 'js' : 'wasm')

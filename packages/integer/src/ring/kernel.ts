import { lazyKernel } from '@exact-ts/core/internal'
import { flooredRemainder } from '../division.js'
import { bitLength } from '../internal/magnitude.js'
import { loadWords, storeWords } from '../internal/words.js'
import { binary } from '../montgomery.generated.js'
import { plainRing } from './plain.js'
import { type Operations, type Ring, windowWidth } from './Ring.js'
import { MAX_UNROLLED_LIMBS, unrolledFunctions } from './unrolled.js'

type Apply = (code: number, target: number, left: number, right: number) => void

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly table: WebAssembly.Table
  readonly modulus: WebAssembly.Global<'i32'>
  readonly words: WebAssembly.Global<'i32'>
  readonly free: WebAssembly.Global<'i32'>
  readonly setModulus: (limbs: number, limbBits: number, slot: number) => void
  readonly unpack: (target: number) => void
  readonly pack: (source: number) => void
  readonly isZero: (source: number) => number
  readonly apply: Apply
  readonly run: (start: number, end: number) => void
  readonly raise: (at: number, bits: number, width: number, table: number, stride: number) => void
}

/** The most that the kernel's rows hold. */
export const MAX_KERNEL_BITS = 27 * 1020 - 2
/** An exponent goes to the kernel this many bits at a time. */
const EXPONENT_BITS = 8192
const MAX_WINDOW = 7
/** The room for programs, in 32-bit cells; an instruction takes four. */
const PROGRAM_CELLS = 16_384

// Registers of the kernel's own.
const RADIX_SQUARED = -1
const PLAIN_ONE = -2
const SCRATCH = -3

/** The widest limbs for which a column, of a product for each limb and a little more, fits 64 bits. */
const limbBitsFor = (bits: number): number => (bits <= 29 * 62 ? 29 : bits <= 28 * 254 ? 28 : 27)

const adapt = (kernel: Exports): ((modulus: bigint, registers: number) => Ring) => {
  const { memory, table } = kernel
  const firstWord = kernel.words.value / 8
  const programs = kernel.free.value / 4
  const rows = programs + PROGRAM_CELLS
  let cells = new Int32Array(0)
  let words = new BigUint64Array(0)
  /** Stands for the ring that is in the memory, and takes it out. */
  let resident: (() => void) | undefined
  /** The programs in the memory. When it is full, they all go. */
  let loaded = { end: programs }

  /** For each count of limbs, where the table has its unrolled functions. */
  const slots: number[] = []

  const unroll = (limbs: number, limbBits: number): number => {
    try {
      const functions = unrolledFunctions(memory, kernel.modulus.value, limbs, limbBits)
      const slot = table.grow(functions.length)
      functions.forEach((f, i) => table.set(slot + i, f))
      return slot
    } catch {
      // Some browsers compile only short modules synchronously.
      return 0
    }
  }

  const kernelRing = (modulus: bigint, registers: number, bits: number): Ring => {
    const limbBits = limbBitsFor(bits + 2)
    const limbs = Math.max(2, Math.ceil((bits + 2) / limbBits))
    const rowLimbs = (limbs + 3) & ~3
    const slot = limbs <= MAX_UNROLLED_LIMBS ? (slots[limbs] ??= unroll(limbs, limbBits)) : 0
    const radixBits = (slot > 0 ? limbs : rowLimbs) * limbBits
    // The product of two loose sums is below 25 n², which reduces fully if the radix is above 25 n.
    const isRoomy = bits + 5 <= limbs * limbBits
    const wordCount = (limbs * limbBits + 63) >> 6
    const stride = 4 * (rowLimbs + 4)
    const origin = 4 * rows + 16 - SCRATCH * stride
    const at = (register: number): number => origin + register * stride
    const end = at(registers) / 4
    const missing = at(registers + (1 << (MAX_WINDOW - 1))) - 4 * cells.length
    if (missing > 0) {
      memory.grow(Math.ceil(missing / 65_536))
      cells = new Int32Array(memory.buffer)
      words = new BigUint64Array(memory.buffer)
    }

    let saved: Int32Array | undefined
    const leave = (): void => void (saved = cells.slice(rows, end))
    const enter = (): void => {
      if (resident === leave) return
      resident?.()
      resident = leave
      if (saved) cells.set(saved, rows)
      else cells.fill(0, rows, end)
      storeWords(words, firstWord, wordCount, modulus)
      kernel.setModulus(limbs, limbBits, slot)
    }
    const write = (target: number, value: bigint): void => {
      enter()
      storeWords(words, firstWord, wordCount, value)
      kernel.unpack(at(target))
    }
    write(RADIX_SQUARED, (1n << BigInt(2 * radixBits)) % modulus)
    cells[at(PLAIN_ONE) / 4] = 1

    const operationsOn = (apply: Apply): Operations => ({
      mul: (target, left, right) => apply(1, at(target), at(left), at(right)),
      add: (target, left, right) => apply(2, at(target), at(left), at(right)),
      sub: (target, left, right) => apply(3, at(target), at(left), at(right)),
      looseAdd: (target, left, right) => apply(isRoomy ? 6 : 2, at(target), at(left), at(right)),
      looseSub: (target, left, right) => apply(isRoomy ? 7 : 3, at(target), at(left), at(right)),
      scale: (target, source, factor) => apply(4, at(target), at(source), factor),
      copy: (target, source) => apply(5, at(target), at(source), 0),
    })
    const operations = operationsOn((code, target, left, right) => {
      enter()
      kernel.apply(code, target, left, right)
    })
    const { mul, add, sub, looseAdd, looseSub, scale, copy } = operations

    return {
      modulus,
      mul,
      add,
      sub,
      looseAdd,
      looseSub,
      scale,
      copy,
      set: (target, value) => {
        write(target, value >= 0n && value < modulus ? value : flooredRemainder(value, modulus))
        mul(target, target, RADIX_SQUARED)
      },
      get: (source) => {
        mul(SCRATCH, source, PLAIN_ONE)
        kernel.pack(at(SCRATCH))
        const value = loadWords(words, firstWord, wordCount)
        return value === modulus ? 0n : value
      },
      isZero: (source) => {
        enter()
        return kernel.isZero(at(source)) !== 0
      },
      pow: (target, source, exponent) => {
        const length = bitLength(exponent)
        const width = Math.min(MAX_WINDOW, windowWidth(length))
        enter()
        cells.fill(0, end, at(registers + (1 << (width - 1))) / 4)
        copy(registers, source)
        if (width > 1) mul(SCRATCH, source, source)
        for (let i = 1; i < 1 << (width - 1); i++) mul(registers + i, registers + i - 1, SCRATCH)
        mul(target, RADIX_SQUARED, PLAIN_ONE)
        const raise = (part: bigint, count: number): void => {
          if (count > EXPONENT_BITS) {
            const half = count >> 1
            raise(part >> BigInt(half), count - half)
            return raise(BigInt.asUintN(half, part), half)
          }
          storeWords(words, firstWord, (count + 63) >> 6, part)
          kernel.raise(at(target), count, width, at(registers), stride)
        }
        raise(exponent, length)
      },
      compile: (writeProgram) => {
        const code: number[] = []
        writeProgram(operationsOn((...instruction) => void code.push(...instruction)))
        if (code.length > PROGRAM_CELLS) return () => writeProgram(operations)
        let home: typeof loaded | undefined
        let start = 0
        return () => {
          enter()
          if (home !== loaded) {
            if (loaded.end + code.length > rows) loaded = { end: programs }
            home = loaded
            start = loaded.end
            cells.set(code, start)
            loaded.end += code.length
          }
          kernel.run(4 * start, 4 * (start + code.length))
        }
      },
    }
  }

  return (modulus, registers) => {
    const bits = bitLength(modulus)
    try {
      if ((modulus & 1n) === 1n && bits > 1 && bits <= MAX_KERNEL_BITS)
        return kernelRing(modulus, registers, bits)
    } catch {
      // The memory cannot grow.
    }
    return plainRing(modulus, registers)
  }
}

const ringMaker = lazyKernel(binary, adapt, plainRing)

/**
 * A ring with so many registers, for any positive modulus. An odd one of up to `MAX_KERNEL_BITS`
 * runs on the Montgomery kernel.
 */
export const ringModulo = (modulus: bigint, registers: number): Ring =>
  ringMaker()(modulus, registers)

import { lazyKernel } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import { flooredRemainder } from '@exact-ts/integer/internal'
import { type Lease, leasing, unshared } from '../internal/lease.js'
import { binary } from '../ring.generated.js'

type Operation = (target: number, left: number, right: number) => void

/**
 * Arithmetic modulo an odd number, on registers 3 to 2,047. The operands of `add` and `sub` must
 * come from `mul` or `set`, as the kernel does not reduce sums.
 */
export interface Ring {
  readonly modulus: bigint
  readonly set: (target: number, value: bigint) => void
  readonly get: (source: number) => bigint
  readonly copy: (target: number, source: number) => void
  readonly mul: Operation
  readonly add: Operation
  readonly sub: Operation
}

export const FIRST_REGISTER = 3

export const plainRing = (modulus: bigint): Ring => {
  const values = new Array<bigint>(2048).fill(0n)
  return {
    modulus,
    set: (target, value) => void (values[target] = value % modulus),
    get: (source) => flooredRemainder(values[source], modulus),
    copy: (target, source) => void (values[target] = values[source]),
    mul: (target, left, right) => void (values[target] = (values[left] * values[right]) % modulus),
    add: (target, left, right) => void (values[target] = values[left] + values[right]),
    sub: (target, left, right) => void (values[target] = values[left] - values[right]),
  }
}

interface Exports {
  readonly memory: WebAssembly.Memory
  readonly registers: WebAssembly.Global<'i32'>
  readonly setModulus: (limbs: number) => void
  readonly mul: Operation
  readonly add: Operation
  readonly sub: Operation
}

const LIMB_BITS = 29
const HEADROOM_BITS = 4
const MAX_LIMBS = 30
const REGISTER_WORDS = 32
const MODULUS = 0
const PLAIN_ONE = 1
const SCRATCH = 2

const limbsFor = (modulus: bigint): number =>
  2 * Math.ceil((bitLength(modulus) + HEADROOM_BITS) / (2 * LIMB_BITS))

const kernelRing = (
  { memory, registers, setModulus, mul, add, sub }: Exports,
  modulus: bigint,
): Ring => {
  const limbs = limbsFor(modulus)
  const words = new BigUint64Array(memory.buffer, registers.value)
  const write = (target: number, value: bigint): void => {
    for (let i = 0; i < limbs; i++, value >>= BigInt(LIMB_BITS))
      words[target * REGISTER_WORDS + i] = BigInt.asUintN(LIMB_BITS, value)
  }
  write(MODULUS, modulus)
  write(PLAIN_ONE, 1n)
  setModulus(limbs)
  return {
    modulus,
    set: (target, value) =>
      write(target, flooredRemainder(value << BigInt(LIMB_BITS * limbs), modulus)),
    get: (source) => {
      mul(SCRATCH, source, PLAIN_ONE)
      const result = words.subarray(SCRATCH * REGISTER_WORDS, SCRATCH * REGISTER_WORDS + limbs)
      return result.reduceRight((value, limb) => (value << BigInt(LIMB_BITS)) | limb, 0n) % modulus
    },
    copy: (target, source) =>
      void words.copyWithin(
        target * REGISTER_WORDS,
        source * REGISTER_WORDS,
        source * REGISTER_WORDS + limbs,
      ),
    mul,
    add,
    sub,
  }
}

const leasePlain = (modulus: bigint): Lease<Ring> => unshared(plainRing(modulus))

/** Rings on the kernel where the modulus fits it; past that, the engine's own products are quicker. */
export const ringSource: () => (modulus: bigint) => Lease<Ring> = lazyKernel(
  binary,
  (first: Exports, instantiate) => {
    const lease = leasing(first, instantiate, kernelRing, plainRing)
    return (modulus: bigint) =>
      limbsFor(modulus) <= MAX_LIMBS ? lease(modulus) : leasePlain(modulus)
  },
  leasePlain,
)

/** An operation on registers, which are numbered from 0. The target may be an operand. */
export type Operation = (target: number, left: number, right: number) => void

/** What a program may do. Any result but a loose one may be an operand of anything. */
export interface Operations {
  /** A square, where the operands are one register, is the quicker. */
  readonly mul: Operation
  readonly add: Operation
  readonly sub: Operation
  /** Quicker than `add` and `sub`, but the result may only be an operand of `mul`. */
  readonly looseAdd: Operation
  readonly looseSub: Operation
  /** Multiplies by an integer of magnitude below `MAX_SCALE`, at the cost of a sum. */
  readonly scale: (target: number, source: number, factor: number) => void
  readonly copy: (target: number, source: number) => void
}

/** Such a factor times a limb stays within one of the kernel's words. */
export const MAX_SCALE = 2 ** 20

/**
 * Arithmetic modulo a number, on registers that start at zero. Nothing checks that a register is
 * one of the ring's. Rings may be used in turn, and need no releasing; a change of ring costs a
 * copy of its registers.
 */
export interface Ring extends Operations {
  readonly modulus: bigint
  /** Takes any integer. Like `get`, it costs a few products. */
  readonly set: (target: number, value: bigint) => void
  /** The value, from 0 to `modulus - 1`. */
  readonly get: (source: number) => bigint
  /** Cheaper than a sum. */
  readonly isZero: (source: number) => boolean
  /** The exponent is not negative. The target may be the source. */
  readonly pow: (target: number, source: number, exponent: bigint) => void
  /**
   * A straight-line program, as a function that runs it in one call of the kernel. `write` names
   * the same operations whenever it is called, which may be once or at every run.
   */
  readonly compile: (write: (operations: Operations) => void) => () => void
}

/** The width of the sliding window that takes the fewest products for an exponent of this length. */
export const windowWidth = (bits: number): number =>
  Math.max(1, Math.round(Math.log2(bits) * 0.8 - 1.9))

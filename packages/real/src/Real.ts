import { brief, recordConstructor, wrongKind } from '@exact-ts/core/internal'
import type { Decimal } from '@exact-ts/decimal'
import { lift as liftDecimal } from '@exact-ts/decimal/internal'
import { type Float, isFloat } from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { lift as liftFraction } from '@exact-ts/fraction/internal'

/**
 * A real number, held as the computation that gives it. It is a plain record, whose fields are
 * private. Making one never fails and does no long work: asking a question of it does both.
 */
export interface Real {
  /** In the type only: it keeps a record that was not made by a constructor from passing for one. */
  readonly __brand: 'Real'
}

/** Wherever a real is an argument, a fraction or a `bigint` serves too. */
export type Operand = Real | F.Fraction | bigint

/** What a `Real` is. Only `add` takes any number of operands. */
export type Node =
  | { readonly _tag: 'Rational'; readonly value: F.Fraction }
  | { readonly _tag: 'Call'; readonly name: string; readonly operands: ReadonlyArray<Node> }
  | { readonly _tag: 'Undefined'; readonly message: string; readonly isVariable?: true }

type NodeOf<Tag> = Extract<Node, { readonly _tag: Tag }>

const NewRational = recordConstructor<NodeOf<'Rational'>, [F.Fraction]>(function (value) {
  this._tag = 'Rational'
  this.value = value
})

const NewCall = recordConstructor<NodeOf<'Call'>, [string, ReadonlyArray<Node>]>(
  function (name, operands) {
    this._tag = 'Call'
    this.name = name
    this.operands = operands
  },
)

const real = (node: Node): Real => node as unknown as Real

const hasKind = (x: Partial<Record<string, unknown>> | null | undefined): boolean =>
  x?._tag === 'Call' ? Array.isArray(x.operands) : x?._tag === 'Rational' || x?._tag === 'Undefined'

/** Throws `TypeError` for a value of another kind. */
export const nodeOf = (x: Operand | Node): Node => {
  if (hasKind(x as object)) return x as Node
  if (
    typeof x === 'bigint' ||
    Number.isInteger(x) ||
    typeof (x as Partial<F.Fraction> | null)?.numerator === 'bigint'
  )
    return new NewRational(liftFraction(x as F.Operand))
  return wrongKind('a Real, a Fraction or a bigint', x, 'fromDecimal, fromFloat or parseReal')
}

export const lift = (x: Operand): Real => real(nodeOf(x))

/** An operation by its name, which must be one that `arityOf` knows. */
export const call = (name: string, operands: ReadonlyArray<Operand>): Real =>
  real(new NewCall(name, operands.map(nodeOf)))

/**
 * The exact value of a fraction. The other functions take a fraction as it is.
 *
 * @example
 * toFixed(fromFraction(F.unsafeMake(2, 3)), 2, 'floor') // => E.right('0.66')
 */
export const fromFraction = (x: F.Operand): Real => real(new NewRational(liftFraction(x)))

/**
 * An integer as a real. The other functions take a `bigint` as it is.
 *
 * @example
 * toFraction(fromInteger(5n)) // => F.make(5, 1)
 */
export const fromInteger = (n: bigint): Real => fromFraction(F.fromInteger(n))

/** An order, a degree or a count. A `number` that is no safe integer makes a real with no value. */
export const orWhole = (x: Operand | number): Operand => {
  if (typeof x !== 'number') return x
  return Number.isSafeInteger(x)
    ? BigInt(x)
    : real({ _tag: 'Undefined', message: `${brief(x)} is not a safe integer` })
}

/** A power past this is left for a question to work out. */
const MAX_EXPANDED = 1024

/** x · base^exponent. */
export const scaled = (x: F.Operand, base: bigint, exponent: number): Real => {
  if (Math.abs(exponent) > MAX_EXPANDED)
    return call('mul', [x, call('pow', [base, BigInt(exponent)])])
  const power = base ** BigInt(Math.abs(exponent))
  return fromFraction(F.mul(x, exponent < 0 ? F.unsafeMake(1n, power) : power))
}

/**
 * The exact value of a decimal.
 *
 * @example
 * toFraction(fromDecimal(D.unsafeMake(105, -2))) // => F.make(21, 20)
 */
export const fromDecimal = (x: Decimal): Real => {
  const { coefficient, exponent } = liftDecimal(x)
  return scaled(coefficient, 10n, exponent)
}

/**
 * The exact value of a float. A question about a NaN or an infinity gives `OutOfDomain`.
 *
 * @example
 * toFraction(fromFloat(B.fromNumber(0.75))) // => F.make(3, 4)
 */
export const fromFloat = (x: Float): Real => {
  if (!isFloat(x)) return wrongKind('a Float', x, 'the codec BigFloatFromString, or fromNumber')
  if (x._tag === 'Finite') return scaled(BigInt(x.sign) * x.significand, 2n, x.exponent)
  const name = x._tag === 'NaN' ? 'NaN' : 'an infinity'
  return real({ _tag: 'Undefined', message: `${name} is not a real number` })
}

/**
 * Works out a value for each distinct node under a root, from those of its operands; in a cycle, one
 * of these is missing. It keeps its own stack, so depth is no danger.
 */
export const fold = <A>(
  root: Node,
  valueOf: (node: Node, operands: ReadonlyArray<A | undefined>) => A,
): A => {
  const values = new Map<Node, A | undefined>()
  const known = (node: Node): A | undefined => values.get(node)
  for (const stack = [root]; stack.length > 0;) {
    const node = stack[stack.length - 1]
    const operands = node._tag === 'Call' ? node.operands : []
    if (!values.has(node)) {
      values.set(node, undefined)
      const { length } = stack
      for (let i = operands.length - 1; i >= 0; i--)
        if (!values.has(operands[i])) stack.push(operands[i])
      if (stack.length > length) continue
    }
    stack.pop()
    if (values.get(node) === undefined) values.set(node, valueOf(node, operands.map(known)))
  }
  return values.get(root) as A
}

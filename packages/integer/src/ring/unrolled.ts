// The kernel's operations, written out for one count of limbs. With no loops and the limbs in
// locals, a short product takes a third of the time.
import {
  ADDRESS_ZERO,
  type Code,
  assemble,
  assign,
  constant,
  load,
  local,
  lowBits,
  minus,
  shift,
  signedShift,
  store,
  sum,
  times,
} from './assembler.js'

/** Past this the code outgrows the processor's caches, and the kernel's vector loops are quicker. */
export const MAX_UNROLLED_LIMBS = 22

// The parameters. A product gets -1 / modulus as its factor, and a sum the excess to take off.
const [TARGET, LEFT, RIGHT, FACTOR, EXCESS] = [0, 1, 2, 3, 4]
/** The local that holds a column's sum. After it come three rows of limbs. */
const COLUMN = 5

const range = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, i) => start + i)

/** Square, product, sum, difference and scaling, modulo the row at the address `modulus`. */
export const unrolledFunctions = (
  memory: WebAssembly.Memory,
  modulus: number,
  limbs: number,
  limbBits: number,
): ReadonlyArray<unknown> => {
  const [a, b, m] = [0, 1, 2].map((row) => COLUMN + 1 + row * limbs)
  const column = local(COLUMN)
  const limbOf = (row: number, i: number): Code => load(local(row), 4 * i)
  const n = (i: number): Code => load(ADDRESS_ZERO, modulus + 4 * i)
  const output = (i: number): Code => store(local(TARGET), 4 * i, lowBits(column, limbBits))

  /** Column k of a · b + m · n, where each limb of m is chosen to clear one of the lower columns. */
  const montgomery = (product: (i: number, j: number) => ReadonlyArray<Code>): Code =>
    range(0, 2 * limbs).map((k) => {
      const rows = range(Math.max(0, k - limbs + 1), Math.min(k + 1, limbs))
      const terms = [
        ...rows.flatMap((i) => product(i, k - i)),
        ...rows.flatMap((i) => (i < k ? [times(local(m + i), n(k - i))] : [])),
        shift(column, limbBits),
      ]
      const clear = (): Code => [
        assign(m + k, lowBits(times(column, local(FACTOR)), limbBits)),
        // Nothing reads this. It keeps V8 from starting later columns early, and spilling them.
        store(local(TARGET), 0, local(m + k)),
        assign(COLUMN, sum([column, times(local(m + k), n(0))])),
      ]
      return [assign(COLUMN, sum(terms)), k < limbs ? clear() : output(k - limbs)]
    })

  const fetch = (second: (i: number) => Code): Code =>
    range(0, limbs).map((i) => [assign(a + i, limbOf(LEFT, i)), assign(b + i, second(i))])

  const linear = (term: (i: number) => Code): Code =>
    range(0, limbs).map((i) => [
      assign(
        COLUMN,
        sum([minus(term(i), times(local(EXCESS), n(i))), signedShift(column, limbBits)]),
      ),
      output(i),
    ])

  return assemble(memory, 1 + 3 * limbs, [
    [
      // In a square, b is twice a, for the products off the diagonal.
      fetch((i) => times(local(a + i), constant(2))),
      montgomery((i, j) => (i > j ? [] : [times(local(a + i), local((i < j ? b : a) + j))])),
    ],
    [fetch((i) => limbOf(RIGHT, i)), montgomery((i, j) => [times(local(a + i), local(b + j))])],
    linear((i) => sum([limbOf(LEFT, i), limbOf(RIGHT, i)])),
    linear((i) => minus(limbOf(LEFT, i), limbOf(RIGHT, i))),
    linear((i) => times(limbOf(LEFT, i), local(FACTOR))),
  ])
}

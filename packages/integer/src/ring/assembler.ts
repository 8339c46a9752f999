// As much of WebAssembly's binary format as straight-line arithmetic on 64-bit integers needs.

/** Bytes, nested as the expressions are. */
export type Code = number | ReadonlyArray<Code>

const flatten = (code: Code, bytes: number[] = []): number[] => {
  if (typeof code === 'number') bytes.push(code)
  else for (const part of code) flatten(part, bytes)
  return bytes
}

/** A non-negative integer in LEB128, which reads the same whether signed or not. */
const integer = (n: number): Code => (n < 64 ? n : [(n & 127) | 128, integer(n >> 7)])

const sized = (code: Code): Code => {
  const bytes = flatten(code)
  return [integer(bytes.length), bytes]
}

const list = (items: ReadonlyArray<Code>): Code => [items.length, items]

const [I32, I64] = [0x7f, 0x7e]

export const constant = (n: number): Code => [0x42, integer(n)]
export const ADDRESS_ZERO: Code = [0x41, 0]
export const local = (index: number): Code => [0x20, integer(index)]
export const assign = (index: number, value: Code): Code => [value, 0x21, integer(index)]
/** A 32-bit cell, as a 64-bit value. */
export const load = (base: Code, offset: number): Code => [base, 0x35, 2, integer(offset)]
export const store = (base: Code, offset: number, value: Code): Code => [
  [base, value],
  [0x3e, 2, integer(offset)],
]
export const sum = ([first, ...rest]: ReadonlyArray<Code>): Code => [
  first,
  rest.map((term) => [term, 0x7c]),
]
export const minus = (a: Code, b: Code): Code => [a, b, 0x7d]
export const times = (a: Code, b: Code): Code => [a, b, 0x7e]
export const lowBits = (a: Code, count: number): Code => [a, constant((1 << count) - 1), 0x83]
export const signedShift = (a: Code, count: number): Code => [a, constant(count), 0x87]
export const shift = (a: Code, count: number): Code => [a, constant(count), 0x88]

/**
 * Functions on `memory`. Each takes three addresses and two integers, as locals 0 to 4, and has
 * `locals` more.
 */
export const assemble = (
  memory: WebAssembly.Memory,
  locals: number,
  bodies: ReadonlyArray<Code>,
): ReadonlyArray<unknown> => {
  const bytes = flatten([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    // The sections: one type; the memory, imported as "m"."m"; the functions, their names and code.
    [1, sized(list([[0x60, list([I32, I32, I32, I64, I64]), 0]]))],
    [2, sized(list([[sized(0x6d), sized(0x6d), 2, 0, 0]]))],
    [3, sized(list(bodies.map(() => 0)))],
    [7, sized(list(bodies.map((_, i) => [sized(0x30 + i), 0, i])))],
    [10, sized(list(bodies.map((body) => sized([list([[integer(locals), I64]]), body, 0x0b]))))],
  ])
  const module = new WebAssembly.Module(Uint8Array.from(bytes))
  return Object.values(new WebAssembly.Instance(module, { m: { m: memory } }).exports)
}

import { readFileSync } from 'node:fs'

/** A case passes, fails with what went wrong, or is excluded for a reason. */
export type Verdict = { readonly id: string } & (
  { readonly failure?: string } | { readonly excluded: string }
)

/** Gives a verdict on each case of a public test set, read from its folder. */
export type Suite = (folder: string) => Iterable<Verdict>

export const expecting = (id: string, actual: unknown, expected: unknown): Verdict =>
  actual === expected
    ? { id }
    : { id, failure: `expected ${String(expected)} but got ${String(actual)}` }

export const linesOf = (file: string): ReadonlyArray<string> =>
  readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '')

/** The rows of a tab-separated file, without its heading. */
export const rowsOf = (file: string): ReadonlyArray<ReadonlyArray<string>> =>
  linesOf(file)
    .slice(1)
    .map((line) => line.split('\t'))

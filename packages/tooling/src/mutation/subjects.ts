/** What is mutated, and the tests that must notice. Paths are relative to the root. */
export interface Subject {
  readonly sources: string
  readonly tests: string
}

export const SUBJECTS: Readonly<Record<string, Subject>> = {
  fraction: { sources: 'packages/fraction/src', tests: 'packages/fraction/test' },
  stream: { sources: 'packages/core/src/stream', tests: 'packages/core/test' },
  decimal: { sources: 'packages/decimal/src', tests: 'packages/decimal/test' },
  parse: { sources: 'packages/parse/src', tests: 'packages/parse/test' },
}

/** Tests of rules that hold across the packages. They count for every subject. */
export const SHARED_TESTS: ReadonlyArray<string> = ['containers', 'kinds', 'records'].map(
  (name) => `packages/tooling/test/${name}.test.ts`,
)

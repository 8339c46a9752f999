// What the page asks of a worker, and what the worker reports.

import type { RoundingMode } from '@exact-ts/core'
import type { PrimePower } from '@exact-ts/primes'

/** A whole TypeScript program that prints a result. */
export interface Program {
  /** The library's functions that do the work. */
  readonly calls: string
  readonly source: string
}

/** One thing that a text may mean, written so that it means nothing else. */
export interface Reading {
  readonly text: string
  readonly meaning: string
}

/** Why a text has no value. */
export interface Fault {
  readonly tag: string
  readonly message: string
  /** The place in the text, in UTF-16 units. A fault in the arithmetic has none. */
  readonly position?: number
  readonly readings: ReadonlyArray<Reading>
  readonly program?: Program
}

export type FormName =
  'fraction' | 'mixed' | 'decimal' | 'continued' | 'digits' | 'double' | 'stored' | 'error'

/** How a text stands to the value. With the last four there is no text, and more effort may help the last. */
export type Standing = 'exact' | 'rounded' | 'cut' | 'none' | 'unknown' | 'refused' | 'undecided'

/** One way to write a value. */
export interface Form {
  readonly standing: Standing
  readonly text?: string
  readonly note?: string
  readonly program?: Program
}

export interface NumberRequest {
  readonly text: string
  readonly digits: number
  readonly rounding: RoundingMode
  readonly terms: number
  readonly effort: number
}

export interface Progress {
  readonly type: 'progress'
  readonly doing: string
  /** From 0 to 1, where it is known. */
  readonly share?: number
}

export interface Faulted {
  readonly type: 'fault'
  readonly fault: Fault
}

export interface Factors {
  readonly type: 'factors'
  readonly powers: ReadonlyArray<PrimePower<string>>
  /** The part that is not yet factored, if there is one. */
  readonly rest?: string
}

export interface Proof {
  readonly type: 'proof'
  /** The primes that the proof rests on, each on the next. The first is the one proven. */
  readonly chain: ReadonlyArray<string>
  /** The certificate, as PARI/GP writes it. */
  readonly certificate: string
  readonly program: Program
}

/** A square of the spiral. Its first cell is at (column × size, row × size). */
export interface TilePlace {
  readonly column: number
  readonly row: number
}

export interface Jobs {
  readonly describe: {
    readonly request: NumberRequest
    readonly report:
      | Progress
      | Faulted
      | { readonly type: 'otherReading'; readonly reading: Reading }
      | { readonly type: 'form'; readonly name: FormName; readonly form: Form }
  }
  readonly factor: {
    readonly request: { readonly text: string; readonly effort: number }
    readonly report:
      | Progress
      | Faulted
      | Factors
      | { readonly type: 'number'; readonly digits: string; readonly program: Program }
  }
  readonly prove: {
    readonly request: { readonly prime: string; readonly effort: number }
    readonly report: Progress | Faulted | Proof
  }
  readonly readStart: {
    readonly request: { readonly text: string }
    readonly report: Faulted | { readonly type: 'start'; readonly start: bigint }
  }
  readonly testTiles: {
    readonly request: {
      readonly start: bigint
      readonly size: number
      readonly places: ReadonlyArray<TilePlace>
    }
    /** `cells` goes row by row, with 1 for a prime. */
    readonly report: TilePlace & { readonly cells: Uint8Array }
  }
}

export type JobName = keyof Jobs

export type Report<Name extends JobName> = Jobs[Name]['report']

export interface Order<Name extends JobName = JobName> {
  readonly name: Name
  readonly request: Jobs[Name]['request']
}

/** The worker's side of a job. */
export type Job<Name extends JobName> = (
  request: Jobs[Name]['request'],
  report: (report: Report<Name>) => void,
) => void | Promise<void>

export type WorkerMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'report'; readonly report: unknown }
  | { readonly type: 'done' }
  | { readonly type: 'crashed'; readonly message: string }

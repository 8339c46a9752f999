import assert from 'node:assert/strict'
import { literal } from '../engines/literal.js'
import { type Format, formatsOf } from './formats.js'
import type { Library } from './library.js'

/** What a release wrote, and the value that it was given, as JavaScript text. */
export interface Sample {
  readonly format: string
  readonly stored: string
  readonly value: string
}

const SAMPLES_OF_EACH = 16
/** Longer ones would only swell the file. */
const MAX_STORED_LENGTH = 600

const samplesOf = ({ fc }: Library, name: string, { values, write }: Format): Sample[] =>
  fc
    .sample(
      values
        .map((value) => ({ format: name, stored: write(value), value: literal(value) }))
        .filter(({ stored }) => stored.length <= MAX_STORED_LENGTH),
      { seed: 1, numRuns: SAMPLES_OF_EACH },
    )
    .filter(({ stored }, i, all) => all.findIndex((other) => other.stored === stored) === i)

export const writeSamples = (library: Library): ReadonlyArray<Sample> =>
  Object.entries(formatsOf(library)).flatMap(([name, format]) => samplesOf(library, name, format))

/** Gives a function that throws unless the library reads a sample whole. */
export const sampleCheck = (library: Library): ((sample: Sample) => void) => {
  const formats = formatsOf(library)
  return ({ format, stored, value }) => assert.equal(literal(formats[format].read(stored)), value)
}

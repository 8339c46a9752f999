import { typed } from './wrongKind.js'

/** Throws `RangeError` unless a setting is an integer from `min` to `max`. */
export const checkSetting = (name: string, value: number, min: number, max: number): void => {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(`${name} must be an integer from ${min} to ${max}, not ${typed(value)}`)
  }
}

/** Throws `RangeError` unless a setting is one of the choices. */
export const checkChoice = (name: string, value: string, choices: ReadonlyArray<string>): void => {
  if (!choices.includes(value)) {
    throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${typed(value)}`)
  }
}

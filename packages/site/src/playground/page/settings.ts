// All that the user has set, and its spelling in the address.

import { type RoundingMode, roundingModes } from '@exact-ts/core'
import { MAX_COORDINATE, MAX_ZOOM, MIN_ZOOM } from '../spiral/camera.js'

export const VIEWS = ['number', 'factor', 'spiral'] as const

export type ViewName = (typeof VIEWS)[number]

export interface Settings {
  readonly view: ViewName
  readonly value: string
  readonly digits: number
  readonly rounding: RoundingMode
  readonly terms: number
  readonly factor: string
  /** The factor to prove, or nothing. */
  readonly prove: string
  readonly start: string
  /** The spiral's cell in the middle of the view, and the pixels to a cell. */
  readonly x: number
  readonly y: number
  readonly zoom: number
}

export const DEFAULTS: Settings = {
  view: 'number',
  value: '2 3/4 + 1/7',
  digits: 40,
  rounding: 'halfEven',
  terms: 20,
  factor: '10^84 + 1',
  prove: '',
  start: '1',
  x: 0,
  y: 0,
  zoom: 4,
}

export const MAX_DIGITS = 1_000_000
export const MAX_TERMS = 10_000

type Reader<A> = (text: string) => A | undefined

const oneOf =
  <A extends string>(choices: ReadonlyArray<A>): Reader<A> =>
  (text) =>
    choices.find((choice) => choice === text)

const integer =
  (least: number, most: number): Reader<number> =>
  (text) =>
    /^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined

/** A field drops line breaks, and must show the very text that is computed. */
const line: Reader<string> = (text) => text.replace(/[\r\n]/g, ' ')

export const READERS: { readonly [Key in keyof Settings]: Reader<Settings[Key]> } = {
  view: oneOf(VIEWS),
  value: line,
  digits: integer(1, MAX_DIGITS),
  rounding: oneOf(roundingModes),
  terms: integer(1, MAX_TERMS),
  factor: line,
  prove: (text) => (/^\d+$/.test(text) ? text : undefined),
  start: line,
  x: integer(-MAX_COORDINATE, MAX_COORDINATE),
  y: integer(-MAX_COORDINATE, MAX_COORDINATE),
  zoom: integer(MIN_ZOOM, MAX_ZOOM),
}

const KEYS = Object.keys(DEFAULTS) as ReadonlyArray<keyof Settings>

/** What is missing or damaged takes its default. */
export const fromFragment = (fragment: string): Settings => {
  const given = new URLSearchParams(fragment.replace(/^#/, ''))
  return KEYS.reduce((settings, key) => {
    const text = given.get(key)
    return { ...settings, [key]: (text === null ? undefined : READERS[key](text)) ?? DEFAULTS[key] }
  }, DEFAULTS)
}

/** A fragment, which a browser sends to no server. */
export const toFragment = (settings: Settings): string => {
  const changed = KEYS.filter((key) => settings[key] !== DEFAULTS[key])
  return `#${new URLSearchParams(changed.map((key) => [key, String(settings[key])])).toString()}`
}

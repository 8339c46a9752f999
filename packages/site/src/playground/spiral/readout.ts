// Tells the number in one cell, and shows the program that draws the cells around the cursor.

import { makeCodePanel } from '../page/codePanel.js'
import { part, setText } from '../page/dom.js'
import { abridged } from '../page/longText.js'
import { whenChanged } from '../page/View.js'
import { program } from '../program.js'
import type { Program } from '../protocol.js'
import { CERTAIN_BELOW } from '../wording.js'
import { isPrimeAt, numberAt } from './atlas.js'
import { STEPS_TO_SOURCE } from './geometry.js'
import type { Scene } from './paint.js'

const DIGITS_SHOWN = 32

const programFor = (start: bigint, x: number, y: number): Program =>
  program(
    'isPrime',
    `const start = ${start}n`,
    ...STEPS_TO_SOURCE,
    'const numberAt = (x: number, y: number) => start + BigInt(stepsTo(x, y))',
    '',
    `const [x, y] = [${x}, ${y}] // The cursor; y grows upward.`,
    'const near = [-3, -2, -1, 0, 1, 2, 3]',
    'const picture = near.map((down) =>',
    "  near.map((right) => (isPrime(numberAt(x + right, y - down)) ? '#' : '.')).join(''),",
    ')',
    'const result = { number: numberAt(x, y), picture }',
  )

const verdictOf = (n: bigint, isPrime: boolean | undefined): readonly [string, string] => {
  if (isPrime === undefined) return ['cut', 'not tested yet']
  if (!isPrime) return ['none', 'not prime']
  return n < CERTAIN_BELOW ? ['exact', 'prime'] : ['probable', 'probable prime']
}

/** Gives the function that brings the readout up to date with a scene. */
export const makeReadout = (factor: (text: string) => void): ((scene: Scene) => void) => {
  const [readout, value, badge, factorButton] = [
    'readout',
    'readout-number',
    'readout-verdict',
    'readout-factor',
  ].map(part)
  const code = makeCodePanel('the cells around the cursor', false)
  part('spiral-view').append(code.node)

  let shown: bigint | undefined
  factorButton.addEventListener('click', () => factor(String(shown)))
  const showNumber = whenChanged((n: bigint | undefined) => {
    shown = n
    value.replaceChildren(...abridged(String(n ?? ''), DIGITS_SHOWN))
    factorButton.hidden = n === undefined || n < 1n
  })
  const showCode = whenChanged((start: bigint | undefined, x: number, y: number) =>
    code.show(start === undefined ? undefined : programFor(start, x, y)),
  )

  return ({ atlas, cursor, hovered }) => {
    const cell = hovered ?? cursor
    // A sweep of the mouse would flood a screen reader.
    readout.ariaLive = hovered === undefined ? 'polite' : 'off'
    showNumber(atlas && numberAt(atlas, cell))
    showCode(atlas?.start, cursor.x, cursor.y)
    const [standing, words] = atlas
      ? verdictOf(numberAt(atlas, cell), isPrimeAt(atlas, cell))
      : ['none', '']
    badge.className = `badge ${standing}`
    setText(badge, words)
  }
}

// The controls for how many digits and terms are shown, and how they are rounded.

import { roundingModes } from '@exact-ts/core'
import { grouped } from '../wording.js'
import type { Address } from './address.js'
import { byId, part } from './dom.js'
import { MAX_DIGITS, MAX_TERMS, READERS, type Settings } from './settings.js'

const bindCount = (key: 'digits' | 'terms', most: number, address: Address): (() => void) => {
  const input = byId(key, HTMLInputElement)
  const complaint = part(`${key}-complaint`)
  const complain = (text: string): void => {
    complaint.textContent = text
    input.ariaInvalid = String(text !== '')
  }
  const show = (): void => {
    const count = address.settings()[key]
    if (READERS[key](input.value) !== count) input.value = String(count)
    complain('')
  }
  input.max = String(most)
  input.addEventListener('input', () => {
    const count = READERS[key](input.value)
    if (count === undefined)
      return complain(
        `From 1 to ${grouped(most)}. Still showing ${grouped(address.settings()[key])}.`,
      )
    complain('')
    address.edit({ [key]: count })
  })
  input.addEventListener('blur', () => {
    address.endRun()
    show()
  })
  part(`more-${key}`).addEventListener('click', () =>
    address.go({ [key]: Math.min(most, 10 * address.settings()[key]) }),
  )
  return show
}

/** Gives the function that makes the controls show the settings. */
export const bindNumberOptions = (address: Address): ((settings: Settings) => void) => {
  const counts = [bindCount('digits', MAX_DIGITS, address), bindCount('terms', MAX_TERMS, address)]
  const select = byId('rounding', HTMLSelectElement)
  select.append(...roundingModes.map((mode) => new Option(mode)))
  select.addEventListener('change', () =>
    address.go({ rounding: roundingModes[select.selectedIndex] }),
  )
  return ({ rounding }) => {
    for (const show of counts) show()
    select.value = rounding
  }
}

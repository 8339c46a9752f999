// The factors found so far. A factor keeps its element, and so the focus, while others arrive.

import type { Factors } from '../protocol.js'
import { CERTAIN_BELOW, brief, counted } from '../wording.js'
import { button, element, setText } from './dom.js'
import { abridged } from './longText.js'

const DIGITS_SHOWN = 200

interface Item {
  readonly node: HTMLLIElement
  readonly exponent: HTMLElement
  readonly badge: HTMLElement
}

export interface FactorList {
  readonly show: (factors: Factors) => void
  readonly markProven: (prime: string) => void
  readonly has: (prime: string) => boolean
  readonly clear: () => void
}

const itemOf = (digits: string, standing: string, words: string): Item => {
  const exponent = element('sup', '')
  const badge = element('span', `badge ${standing}`, words)
  const base = element('span', 'base', ...abridged(digits, DIGITS_SHOWN))
  const size = digits.length > 6 ? [element('span', 'note', counted(digits.length, 'digit'))] : []
  const remark = element('div', 'remark', badge, ...size)
  const node = element('li', 'factor', element('div', 'value', base, exponent), remark)
  return { node, exponent, badge }
}

export const makeFactorList = (list: HTMLElement, prove: (prime: string) => void): FactorList => {
  const items = new Map<string, Item>()

  /** A prime that is certain already is offered a proof only if it is the number itself. */
  const primeItem = (prime: string, isAlone: boolean): Item => {
    const isCertain = BigInt(prime) < CERTAIN_BELOW
    const item = isCertain
      ? itemOf(prime, 'exact', 'prime')
      : itemOf(prime, 'probable', 'probable prime')
    if (isAlone || !isCertain) {
      const offer = button('prove', () => prove(prime), 'Prove')
      offer.ariaLabel = `Prove that ${brief(prime)} is prime`
      item.badge.parentElement?.append(offer)
    }
    items.set(prime, item)
    return item
  }

  return {
    show: ({ powers, rest }) => {
      list.querySelector('.rest')?.remove()
      const isAlone = rest === undefined && powers.length === 1 && powers[0].exponent === 1
      let next = list.firstElementChild
      for (const { prime, exponent } of powers) {
        const item = items.get(prime) ?? primeItem(prime, isAlone)
        const spoken = element('span', 'unseen', ' to the power ')
        item.exponent.replaceChildren(...(exponent > 1 ? [spoken, String(exponent)] : []))
        if (item.node === next) next = next.nextElementSibling
        else list.insertBefore(item.node, next)
      }
      if (rest === undefined) return
      const { node } = itemOf(rest, 'cut', 'not factored yet')
      node.classList.add('rest')
      list.append(node)
    },
    markProven: (prime) => {
      const badge = items.get(prime)?.badge
      if (badge === undefined) return
      badge.className = 'badge exact'
      setText(badge, 'proven prime')
      const offer = badge.parentElement?.querySelector('button')
      if (!offer) return
      offer.textContent = 'Proof'
      offer.ariaLabel = `Proof that ${brief(prime)} is prime`
    },
    has: (prime) => items.has(prime),
    clear: () => {
      items.clear()
      list.replaceChildren()
    },
  }
}

// Shows numbers of any length. Digits that are left out are counted in their place.

import { counted } from '../wording.js'
import { button, element, scrollable } from './dom.js'

/** Laying out more digits than this would hold up the page. Copying gives them all. */
const MOST_SHOWN = 100_000

/** A text that is longer gets a box that scrolls. */
const MOST_UNBOXED = 800

/** So many digits are kept from the end of a run. */
const TAIL = 20

/** The text, with at most about `limit` digits of each run. A period in brackets is marked. */
export const abridged = (text: string, limit: number): ReadonlyArray<Node | string> =>
  text.split(/(\d+)/).flatMap((piece, index, pieces) => {
    const shown =
      piece.length <= limit + TAIL
        ? [piece]
        : [
            piece.slice(0, limit - TAIL),
            element('span', 'gap', `… ${counted(piece.length - limit, 'digit')} not shown …`),
            piece.slice(-TAIL),
          ]
    return pieces[index - 1] === '(' ? [element('span', 'period', ...shown)] : shown
  })

/** A number's text, with a button to show more while some is left out. */
export const longText = (text: string, label: string, firstLimit: number): HTMLElement => {
  const box = element('div', 'value')
  const size = element('span', 'note')
  let limit = firstLimit
  const draw = (): void => {
    box.replaceChildren()
    for (const piece of abridged(text, limit)) box.append(piece)
    box.normalize()
    if (box.textContent.length > MOST_UNBOXED) {
      scrollable(box, label).classList.add('boxed')
      // Many systems hide scroll bars, and the end of the text may hold an exponent.
      size.textContent = `${counted(text.length, 'character')}; scroll for the end.`
    }
    more.hidden = limit === MOST_SHOWN || box.querySelector('.gap') === null
  }
  const showMore = (): void => {
    limit = Math.min(MOST_SHOWN, 40 * limit)
    draw()
    if (more.hidden) scrollable(box, label).focus()
  }
  const more = button('quiet more', showMore, 'Show more')
  draw()
  return element('div', 'long', box, size, more)
}

// The TypeScript under a result.

import { STRING_LITERAL } from '../program.js'
import type { Program } from '../protocol.js'
import { copyButton } from './copyButton.js'
import { element, scrollable } from './dom.js'

const TOKENS: ReadonlyArray<readonly [className: string, pattern: RegExp]> = [
  ['string', STRING_LITERAL],
  ['comment', /\/\/.*/],
  ['keyword', /\b(?:import|from(?= ')|as|const|await|new|if|return|readonly)\b/],
  ['literal', /\b\d+n?\b/],
]

const ANY_TOKEN = new RegExp(TOKENS.map(([, { source }]) => `(${source})`).join('|'))

/** `split` gives some plain text, then a slot for each kind of token, and so on. */
const highlighted = (source: string): ReadonlyArray<Node | string> =>
  source.split(ANY_TOKEN).flatMap<Node | string>((piece: string | undefined, index) => {
    const slot = index % (TOKENS.length + 1)
    if (piece === undefined) return []
    return slot === 0 ? piece : element('span', TOKENS[slot - 1][0], piece)
  })

export interface CodePanel {
  readonly node: HTMLDetailsElement
  /** Hides the panel if there is no program. It stays open or shut as the user left it. */
  readonly show: (program: Program | undefined) => void
}

export const makeCodePanel = (subject: string, open: boolean): CodePanel => {
  const calls = element('code', '')
  const body = element('div', 'listing')
  const summary = element('summary', '', 'TypeScript ', calls)
  const node = Object.assign(element('details', 'code', summary, body), { open, hidden: true })
  const what = `the TypeScript for ${subject}`
  return {
    node,
    show: (program) => {
      node.hidden = program === undefined
      calls.textContent = program?.calls ?? ''
      if (program === undefined) return body.replaceChildren()
      const listing = element('pre', '', element('code', '', ...highlighted(program.source)))
      body.replaceChildren(scrollable(listing, what), copyButton(what, program.source))
    },
  }
}

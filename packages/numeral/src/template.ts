import { respell } from './glyphs.js'

/** How a style lays out every number of one sign and length: fixed text, and counts of digits. */
export type Template = ReadonlyArray<string | number>

/** The template that a laid-out sample follows. */
export const templateOf = (sample: ReadonlyArray<Intl.NumberFormatPart>): Template =>
  sample.map(({ type, value }) =>
    type === 'integer' || type === 'fraction' ? Array.from(value).length : value,
  )

/** Sets ASCII digits into a template, in the locale's own `glyphs` for 0 to 9. */
export const filled = (
  template: Template,
  digits: string,
  glyphs: ReadonlyArray<string>,
): string => {
  let text = ''
  let end = 0
  for (const piece of template) {
    if (typeof piece === 'string') text += piece
    else {
      const run = digits.slice(end, (end += piece))
      text += glyphs[0] === '0' ? run : respell(run, glyphs)
    }
  }
  return text
}

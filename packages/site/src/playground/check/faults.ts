// Errors show their place, doubtful text offers its readings, and what is typed stays text.

import assert from 'node:assert/strict'
import { countOf, enter, focusedId, settled, textsOf, visit } from './browser.js'
import type { Check } from './Check.js'

/** The text before the fault, the character at fault, and the rest. */
const PLACES: ReadonlyArray<readonly [string, string, string]> = [
  ['1 + ', '*', ' 2'],
  ['𝟙𝟚 + 𝟛 ', '$', ' 4'],
  ['２ + ', '👩‍👩‍👧', '!'],
  ['٤٢ + ', '?', '٤'],
  ['3/', '0', ''],
  ['(1 + 2', '', ''],
  ['1 + ', '<', 'img src=x onerror=1>'],
  ['', "'", "); alert(1); ('\\"],
  ['2 ', '`', '${x}\u2028\u202e"</script>'],
]

export const checkCarets: Check = async (page, site, programs) => {
  await visit(site, page, {})
  for (const [before, culprit, after] of PLACES) {
    const text = before + culprit + after
    await enter(page, '#value', text)
    const pieces = await page
      .locator('.excerpt')
      .evaluate(({ childNodes }) => Array.from(childNodes, ({ textContent }) => textContent))
    assert.deepEqual(pieces, [before, culprit, after])
    assert.equal(await countOf(page, '#forms:visible, main img, main script'), 0)
    assert.equal(await page.getAttribute('#value', 'aria-invalid'), 'true')

    const [message] = await textsOf(page, '#value-fault .message')
    const { left } = (await programs.printed(page, '#value-fault')) as { left: string }
    assert.ok(`ParseError ${left}`.startsWith(`${message}\n`), left)
    const [literal] = await textsOf(page, '#value-fault .string >> nth=-1')
    assert.doesNotMatch(literal, /[\u2028\u202e]/)
    const read = (await import(
      `data:text/javascript,export default ${encodeURIComponent(literal)}`
    )) as {
      default: string
    }
    assert.equal(read.default, text)
  }
  const caret = await page.locator('.excerpt mark').evaluate((mark: HTMLElement) => {
    const { content, top, width } = getComputedStyle(mark, '::after')
    const box = mark.getBoundingClientRect()
    return [
      content.includes('^'),
      Math.round(parseFloat(top) - box.height) + 0,
      Math.round(parseFloat(width) - box.width) + 0,
    ]
  })
  assert.deepEqual(caret, [true, 0, 0])

  await enter(page, '#value', `${'1 + '.repeat(500)}?${' + 1'.repeat(500)}`)
  assert.match((await textsOf(page, '.excerpt'))[0], /^….{24}\?.{24}…$/)
  await enter(page, '#value', 'sqrt(1 - 2)')
  assert.deepEqual(await textsOf(page, '#value-fault strong, .excerpt'), ['OutOfDomain'])
  await enter(page, '#value', '')
  assert.equal(await countOf(page, '#forms:visible, .message, #value[aria-invalid]'), 0)
}

/** A doubtful text, and the fraction that each of its buttons leads to. */
const READINGS: ReadonlyArray<readonly [string, ...string[]]> = [
  ['1,000', '1000', '1'],
  ['1,500 + 2,250', '3750', '15/4'],
  ['1.000 + 1,5', '2003/2', '5/2'],
  ['max(1,5, 2)', '5', '2'],
  ['4!!/4!', '1/3', '25852016738884976640000'],
  ['1/2%', '1/200', '50'],
  ['1 000/3', '1000/3', '1'],
  ['1-1/2', '3/2'],
]

export const checkReadings: Check = async (page, site) => {
  await visit(site, page, {})
  for (const [text, ...fractions] of READINGS)
    for (const [i, fraction] of fractions.entries()) {
      await enter(page, '#value', text)
      assert.equal(await countOf(page, '.reading'), fractions.length, text)
      await page.locator('.reading').nth(i).press('Enter')
      await settled(page)
      assert.deepEqual(await textsOf(page, '#form-fraction .value'), [fraction])
      assert.equal(await focusedId(page), 'value')
    }
}

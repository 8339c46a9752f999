// Every form of a value is what the oracle says, and what the program under it prints.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { countOf, enter, eventually, settled, textsOf, visit } from './browser.js'
import type { Check } from './Check.js'
import { askOracle } from './oracle.js'
import { type Programs, rightOf } from './programs.js'

type Shown = readonly [standing: string, text: string | null]

type Forms = Readonly<Record<string, Shown>>

/** What is typed; its value in Python; the digits, their rounding, and the terms. */
type Case = readonly [string, string, number?, string?, number?]

const CASES: ReadonlyArray<Case> = [
  ['2 3/4 + 1/7', 'Q(81, 28)'],
  ['0.1 + 0.2', 'Q(3, 10)'],
  ['-22/7', 'Q(-22, 7)', 5, 'floor', 3],
  ['-0', 'Q(0)'],
  ['%25', 'Q(1, 4)'],
  ['2^53 + 1', 'Q(2**53 + 1)', 3, 'expand'],
  ['22/1000171', 'Q(22, 1000171)', 40, 'halfEven', 2],
  ['-1e-70/1000171', 'Q(-1, 1000171 * 10**70)'],
  ['2^1024 - 2^970', 'Q(2**1024 - 2**970)'],
  ['-1e-400', 'Q(-1, 10**400)'],
  ['3 * 2^-1075', 'Q(3, 2**1075)'],
  ['sqrt(8) / sqrt(2) / 3', 'Q(2, 3)'],
  ['pi', 'const_pi()', 1000, 'floor', 200],
  ['-sqrt(2)', '-sqrt(2)', 7, 'expand'],
  ['exp(50)', 'exp(50)'],
  ['-exp(1000)', '-exp(1000)'],
  ['exp(-1000)', 'exp(-1000)'],
]

const formsOn = async (page: Page): Promise<Forms> => {
  await page.locator('.more:visible').evaluateAll((buttons: HTMLElement[]) => {
    for (const button of buttons) button.click()
  })
  return page
    .locator('.form')
    .evaluateAll((rows: HTMLElement[]) =>
      Object.fromEntries(
        rows.map(({ id, dataset }) => [
          id.slice('form-'.length),
          [
            dataset.standing ?? '',
            document.querySelector(`#${id} .value`)?.textContent ?? null,
          ] as const,
        ]),
      ),
    )
}

const checkPrograms = async (page: Page, programs: Programs, forms: Forms): Promise<void> => {
  for (const [name, [, text]] of Object.entries(forms)) {
    if (text === null) continue
    const printed = rightOf(await programs.printed(page, `#form-${name}`))
    if (name === 'double') assert.equal(printed, Number(text))
    else if (name === 'continued') assert.deepEqual(printed, text.match(/-?\d+/g)?.map(BigInt))
    else assert.equal(printed, text.replace(/…$/, ''))
  }
}

/** Python and JavaScript spell a double differently. */
const withDoubleRead = (forms: Forms): object => ({
  ...forms,
  double: [forms.double[0], Number(forms.double[1])],
})

export const checkForms: Check = async (page, site, programs) => {
  const cases = CASES.map(([value, formula, digits = 40, rounding = 'halfEven', terms = 20]) => ({
    fragment: { value, digits, rounding, terms },
    question: [formula, digits, rounding, terms],
  }))
  const expected = askOracle<Forms[]>(
    'all_forms',
    cases.map(({ question }) => question),
  )
  for (const [i, { fragment }] of cases.entries()) {
    await visit(site, page, fragment)
    const forms = await formsOn(page)
    assert.deepEqual([fragment, withDoubleRead(forms)], [fragment, withDoubleRead(expected[i])])
    await checkPrograms(page, programs, forms)
  }
}

export const checkDoubts: Check = async (page, site, programs) => {
  await visit(site, page, { value: 'pi + e' })
  assert.deepEqual((await formsOn(page)).fraction, ['unknown', null])
  assert.equal(await countOf(page, '#value-status button:visible'), 0)

  await enter(page, '#value', '10^10^10')
  const vast = await formsOn(page)
  assert.deepEqual(vast.fraction, ['refused', null])
  assert.equal(vast.digits[1], `1.${'0'.repeat(39)}e+10000000000`)

  // This is 1, but no number of digits shows it.
  await enter(page, '#value', 'sin(1)^2 + cos(1)^2')
  const { fraction, continued, error, double } = await formsOn(page)
  assert.deepEqual(
    [fraction, continued, error, double],
    [
      ['unknown', null],
      ['undecided', null],
      ['undecided', null],
      ['rounded', '1'],
    ],
  )
  await page.getByRole('button', { name: 'Try 10 times harder' }).click()
  await eventually(async () =>
    assert.match((await textsOf(page, '#form-double pre'))[0], /effort: 10/),
  )
  assert.equal(rightOf(await programs.printed(page, '#form-double')), 1)
}

export const checkDigitsOnDemand: Check = async (page, site) => {
  const [{ digits }] = askOracle<Forms[]>('all_forms', [['Q(1, 7)', 40_000, 'floor', 1]])
  const all = digits[1] ?? ''
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await visit(site, page, { value: '1/7' })
  await page.selectOption('#rounding', 'floor')
  await page.fill('#digits', '4000')
  await page.click('#more-digits')
  await settled(page)
  const [shown] = await textsOf(page, '#form-digits .value')
  const [, head, count, tail] = /^(.*)… (.*) digits not shown …(.*)$/.exec(shown) ?? []
  assert.ok(all.startsWith(head) && all.endsWith(tail))
  assert.equal(head.length + Number(count.replace(',', '')) + tail.length, all.length)

  await page.click('#form-digits .shown > .copy')
  await eventually(async () =>
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), all),
  )
  assert.equal((await formsOn(page)).digits[1], all)

  await page.fill('#digits', '0')
  assert.deepEqual(await textsOf(page, '#digits-complaint'), [
    'From 1 to 1,000,000. Still showing 40,000.',
  ])
}

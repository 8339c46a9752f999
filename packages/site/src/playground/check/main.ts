// `npm run check:playground` builds the playground and uses it in Chromium.
// After `--`: words choose the checks that have them in their names; `--screenshot` remakes the
// README's picture instead, and `--gallery FOLDER` takes one of every scene, theme and width.

import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ROOT } from '../../folders.js'
import { serve } from '../../server.js'
import { buildPlayground } from '../build.js'
import { checkKeyboard, checkPhoneWidth } from './access.js'
import { type Site, launchChromium, newPage } from './browser.js'
import type { Check } from './Check.js'
import { checkFactors, checkProof, checkRunningOut } from './factors.js'
import { checkCarets, checkReadings } from './faults.js'
import { checkDamagedAddresses, checkHistory } from './history.js'
import { checkDigitsOnDemand, checkDoubts, checkForms } from './numbers.js'
import { takeGallery, takeReadmePicture } from './pictures.js'
import { checkPolicies } from './policy.js'
import { type Programs, programsIn } from './programs.js'
import { checkSpiralByMouseAndKeys, checkSpiralByTouch, checkSpiralStarts } from './spiral.js'
import { checkStoppingDigits, checkStoppingFactors, checkStoppingSpiral } from './stopping.js'

const CHECKS: Readonly<Record<string, Check>> = {
  'the forms of a number': checkForms,
  'values in doubt': checkDoubts,
  'digits on demand': checkDigitsOnDemand,
  'carets, and text that stays text': checkCarets,
  readings: checkReadings,
  factors: checkFactors,
  'work that runs out': checkRunningOut,
  proofs: checkProof,
  'the spiral from any start': checkSpiralStarts,
  'the spiral by mouse and keys': checkSpiralByMouseAndKeys,
  'the spiral by touch': checkSpiralByTouch,
  'stopping digits': checkStoppingDigits,
  'stopping factors and proofs': checkStoppingFactors,
  'stopping the spiral': checkStoppingSpiral,
  history: checkHistory,
  'damaged addresses': checkDamagedAddresses,
  keyboard: checkKeyboard,
  "a phone's width": checkPhoneWidth,
  policies: checkPolicies,
}

const timed = async (name: string, work: () => Promise<void> | void): Promise<void> => {
  const since = performance.now()
  process.stdout.write(`${name}: `)
  await work()
  console.log(`ok, ${((performance.now() - since) / 1000).toFixed(1)} s`)
}

const runChecks = async (site: Site, programs: Programs, words: string[]): Promise<void> => {
  const chosen = Object.entries(CHECKS).filter(
    ([name]) => words.length === 0 || words.some((word) => name.includes(word)),
  )
  assert.ok(chosen.length > 0, `no check is named by ${words.join(' or ')}`)
  // A new window costs Chromium more than most checks do, so they share one.
  const page = await newPage(site)
  for (const [name, check] of chosen)
    await timed(name, async () => {
      await check(page, site, programs)
      await page.goto('about:blank')
      for (const context of site.browser.contexts())
        if (context !== page.context()) await context.close()
      assert.deepEqual(site.offences, [])
    })
  await timed('the types of the programs shown', programs.checkTypes)
}

const { values, positionals } = parseArgs({
  options: { screenshot: { type: 'boolean' }, gallery: { type: 'string' } },
  allowPositionals: true,
})
const browser = await launchChromium()
const folder = mkdtempSync(join(ROOT, 'dist/playground-'))
const server = await serve(folder, 0)
const site: Site = { browser, url: `${server.origin}/nested/playground.html`, offences: [] }
try {
  // From a subfolder, an address that is not relative is a request to elsewhere.
  await buildPlayground(join(folder, 'nested'))
  if (values.screenshot) await takeReadmePicture(site)
  else if (values.gallery !== undefined) await takeGallery(site, values.gallery)
  else await runChecks(site, programsIn(folder), positionals)
} finally {
  for (const offence of site.offences) console.error(offence)
  await browser.close()
  server.close()
  rmSync(folder, { recursive: true })
}

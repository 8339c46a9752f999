import assert from 'node:assert/strict'
import { step } from '../../../tooling/src/packaging/project.js'
import { buildSite } from '../build.js'
import { SITE } from '../folders.js'
import { launchChromium } from '../playground/check/browser.js'
import { serve } from '../server.js'
import { brokenReferences, pathsIn } from './links.js'
import { checkManual } from './manual.js'

// `--built` checks the site that is in dist/site already.
if (!process.argv.includes('--built')) await buildSite()

await step('links, anchors and assets', () => assert.deepEqual(brokenReferences(SITE), []))

const pages = pathsIn(SITE, /(?<!^playground)\.html$/)
const browser = await launchChromium()
const server = await serve(SITE, 0)
try {
  await checkManual(browser, server.origin, pages)
} finally {
  server.close()
  await browser.close()
}

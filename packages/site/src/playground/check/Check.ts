import type { Page } from 'playwright-core'
import type { Site } from './browser.js'
import type { Programs } from './programs.js'

/** A part of the check. It is given a blank page, and throws if the playground is at fault. */
export type Check = (page: Page, site: Site, programs: Programs) => Promise<void>

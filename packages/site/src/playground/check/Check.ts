import type { Page } from 'playwright-core'
import type { Site } from './browser.js'
import type { Programs } from './programs.js'

/**
 * A part of the check. It throws if the playground is at fault. The blank page that it is given
 * is shared, so one that changes how a page behaves opens its own.
 */
export type Check = (page: Page, site: Site, programs: Programs) => Promise<void>

import { join } from 'node:path'
import { ROOT } from '../../tooling/src/workspace.js'

export { ROOT }

/** The finished site. */
export const SITE: string = join(ROOT, 'dist/site')

/** What VitePress reads. It lies inside this package, so that imports find its dependencies. */
export const STAGE: string = join(ROOT, 'packages/site/dist/stage')

export const SOURCES: string = join(ROOT, 'packages/site/src')

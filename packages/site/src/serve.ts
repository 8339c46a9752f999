import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { buildSite } from './build.js'
import { SITE } from './folders.js'
import { serve } from './server.js'

const DEFAULT_PORT = 4173

if (!existsSync(join(SITE, 'index.html'))) await buildSite()
const { origin } = await serve(SITE, Number(process.env.PORT ?? DEFAULT_PORT))
console.log(`Serving dist/site at ${origin}/`)

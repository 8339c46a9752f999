import { buildSite } from './build.js'

await buildSite()
console.log('The site is in dist/site. `npm run site:serve` serves it.')

export { airy, besselJ, besselY } from './bessel.js'
export { digamma, gamma, logGamma } from './gamma.js'
export { ei, erf, erfc, li2, logErfc, upperGamma } from './integrals.js'
export { logZeta, zeta } from './zeta.js'

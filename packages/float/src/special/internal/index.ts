export { airy, besselJ, besselY } from '../balls/bessel.js'
export { digamma, gamma, logGamma } from '../balls/gamma.js'
export { ei, erf, erfc, li2, logErfc, upperGamma } from '../balls/integrals.js'
export { zeta } from '../balls/zeta.js'

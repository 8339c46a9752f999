// The entries' shortcuts are for operands in radix 2.
export { ai, j0, j1, jn, y0, y1, yn } from './bessel.js'
export { beta, logBeta } from './beta.js'
export { binomial, pochhammer } from './products.js'
export { digamma, factorial, gamma, lgamma, signOfGamma } from './gamma.js'
export { gammaInc } from './incompleteGamma.js'
export { ei, erf, erfc, li2, log1mexp, log1pexp } from './integrals.js'
export { bernoulli, zeta } from './zeta.js'

export * from './densities.js'
export * from './incompleteBeta.js'
export * from './normal.js'
export * from './scales.js'

export * from './Ball.js'
export * from './elementary.js'
export * from './refine.js'
export * from './compare.js'

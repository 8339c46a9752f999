export * from './Ball.js'
export * from './functions.js'

export { isBestSieved } from '../count/primeCount.js'
export { withRepeats } from '../factor/Job.js'
export {
  BPSW_REGISTERS,
  isStrongLucasProbablePrime,
  isStrongProbablePrime,
} from '../primality/bpsw.js'
export { finish } from './Steps.js'

export { isBestSieved } from '../count/primeCount.js'
export { ecm, sigmaOf } from '../factor/ecm.js'
export { withRepeats } from '../factor/Job.js'
export { planFor } from '../factor/stages.js'
export {
  BPSW_REGISTERS,
  isStrongLucasProbablePrime,
  isStrongProbablePrime,
} from '../primality/bpsw.js'
export { checkCertificate, isCertificate } from '../proof/Certificate.js'
export { finish } from './Steps.js'

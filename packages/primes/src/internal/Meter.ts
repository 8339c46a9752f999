import { bitLength } from '@exact-ts/integer'
import type { Ring } from '@exact-ts/integer/internal'
import { productWork, productsPerPause } from './Steps.js'

/** Counts products, and gives the work to report whenever a pause is due; otherwise 0. */
export type Meter = (products: number) => number

export const meterFor = ({ modulus }: Ring): Meter => {
  const bits = bitLength(modulus)
  const [work, batch] = [productWork(bits), productsPerPause(bits)]
  let pending = 0
  return (products) => {
    if ((pending += products) < batch) return 0
    const due = pending * work
    pending = 0
    return due
  }
}

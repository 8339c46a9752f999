// Over the genus field, Hilbert's class polynomial has one factor for each genus of forms, and the
// factors are conjugate. A coefficient is a sum of rational multiples of √d, over the positive
// products d of prime discriminants. Adding its conjugates, each with the sign that its genus gives
// to √d, leaves only that one term, which is an integer times √d / 2 and so can be rounded.
import { kronecker } from '@exact-ts/integer'
import { floorSqrt } from '@exact-ts/integer/internal'
import { type Steps, productWork } from '../../internal/Steps.js'
import type { Discriminant } from '../search/discriminants.js'
import { jInvariantsOf } from './jInvariant.js'

/** The form ax² + bxy + cy², which stands for its inverse, with -b, as well. */
interface Form {
  readonly a: number
  readonly b: number
  readonly c: number
}

/** The part of a polynomial that goes with one square root. */
export interface Component {
  /** The root is the product of those of these prime discriminants. */
  readonly factors: ReadonlyArray<number>
  /** From the constant up, each times 2 to the number of the discriminant's factors. */
  readonly coefficients: ReadonlyArray<bigint>
}

const isOwnInverse = ({ a, b, c }: Form): boolean => b === 0 || b === a || a === c

/** The reduced forms by genus. Bit i of a genus is set if the character of factor i is -1 on it. */
const generaOf = ({ value, factors }: Discriminant): Map<number, Form[]> => {
  const genera = new Map<number, Form[]>()
  for (let a = 1; 3 * a * a <= -value; a++)
    for (let b = value & 1; b <= a; b += 2) {
      const c = (b * b - value) / (4 * a)
      if (c < a || !Number.isInteger(c)) continue
      const genus = factors.reduce((set, factor, i) => {
        const sign = kronecker(BigInt(factor), BigInt(a)) || kronecker(BigInt(factor), BigInt(c))
        return sign < 0 ? set | (1 << i) : set
      }, 0)
      genera.set(genus, [...(genera.get(genus) ?? []), { a, b, c }])
    }
  return genera
}

/** For the errors of j, and of the sums over as many as 128 roots and 64 genera. */
const GUARD_BITS = 64

/** j is within 2,100 of 1/q, whose size is exp(π √|D| / a); and π / ln 2 is below 4.54. */
const heightOf = (forms: ReadonlyArray<Form>, discriminant: number): number =>
  forms.reduce(
    (bits, form) =>
      bits +
      (isOwnInverse(form) ? 1 : 2) * Math.ceil((4.54 * Math.sqrt(-discriminant)) / form.a + 4),
    0,
  )

const multiply = (f: ReadonlyArray<bigint>, g: ReadonlyArray<bigint>, bits: bigint): bigint[] => {
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n)
  f.forEach((x, i) => g.forEach((y, k) => (product[i + k] += x * y)))
  return product.map((x) => x >> bits)
}

const hasOddCount = (set: number): boolean => set !== 0 && !hasOddCount(set & (set - 1))

/** The factor of the class polynomial that belongs to the principal genus. */
export function* genusPolynomial(discriminant: Discriminant): Steps<ReadonlyArray<Component>> {
  const { value, factors, degree } = discriminant
  const genera = generaOf(discriminant)
  const precision =
    GUARD_BITS + Math.max(...Array.from(genera.values(), (forms) => heightOf(forms, value)))
  const bits = BigInt(precision)
  const jAt = jInvariantsOf(value, precision)
  const conjugates = new Map<number, bigint[]>()
  for (const [genus, forms] of genera) {
    let polynomial = [1n << bits]
    for (const form of forms) {
      const [re, im] = jAt(form.a, form.b)
      const factor = isOwnInverse(form) ? [-re] : [(re * re + im * im) >> bits, -2n * re]
      polynomial = multiply(polynomial, [...factor, 1n << bits], bits)
      yield (100 + 4 * Math.ceil(Math.sqrt(precision)) + degree) * productWork(precision)
    }
    conjugates.set(genus, polynomial)
  }

  const components: Component[] = []
  for (let set = 0; set < 1 << factors.length; set++) {
    const chosen = factors.filter((_, i) => (set >> i) & 1)
    const negatives = chosen.filter((factor) => factor < 0).length
    if (negatives % 2 === 1) continue
    const root = floorSqrt(BigInt(chosen.reduce((x, y) => x * y, 1)) << (2n * bits))
    const coefficients = Array.from({ length: degree + 1 }, (_, k) => {
      let sum = 0n
      for (const [genus, f] of conjugates) sum += hasOddCount(genus & set) ? -f[k] : f[k]
      const rounded = ((sum << 3n) / root + 2n) >> 2n
      // Each pair of imaginary roots brings a factor -1.
      return negatives % 4 === 0 ? rounded : -rounded
    })
    components.push({ factors: chosen, coefficients })
  }
  return components
}

declare module 'bigint-gcd' {
  export default function gcd(a: bigint, b: bigint): bigint
}

declare module 'quadraticsievefactorization' {
  /** A proper divisor. */
  export default function factorize(n: bigint): bigint
}

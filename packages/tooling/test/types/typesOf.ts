type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type AllAre<Types extends unknown[], A> = { [K in keyof Types]: Same<Types[K], A> }

/** `are` compiles if the types of the values are all just `Expected`: no wider, no narrower, and not `any`. */
export declare const typesOf: <Actual extends unknown[]>(
  ...values: Actual
) => {
  are: <Expected>(...proof: AllAre<Actual, Expected>[number] extends true ? [] : [never]) => void
}

// @ts-expect-error the type is narrower
typesOf(Math.PI).are<number | string>()
// @ts-expect-error the second is any
typesOf(Math.PI, JSON.parse('')).are<number>()

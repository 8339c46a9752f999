import ts from 'typescript'
import { type Build, isDeclaredIn } from './declarations.js'

// The compiler's own test of assignability is too kind for this job: it erases the type parameters
// of overloads, lets an optional field vanish, and takes a method's parameters either way round.

/** Why one type cannot stand for another, or undefined if it can. */
export type Misfit = string | undefined

/** The state of a comparison between a released type and today's. */
export interface Comparison {
  readonly checker: ts.TypeChecker
  readonly released: Build
  /** Whether the value comes from the user's program, and so has the released type. */
  readonly fromUser: boolean
  /** What today's type parameters stand for. */
  readonly bindings: ReadonlyMap<ts.Type, ts.Type>
  /** The pairs that are being compared further up. They are taken to fit, which ends recursion. */
  readonly assumed: ReadonlyArray<readonly [ts.Type, ts.Type]>
}

/** Types of the language and of fp-ts that only give out what they hold. */
const COVARIANT = /^(Array|ReadonlyArray|Iterable|Promise|Left|Right|Some|Task|TaskEither)$/

/** A generic type that unfolds for ever is given up on at this depth. */
const MAX_DEPTH = 40

const reversed = (c: Comparison): Comparison => ({ ...c, fromUser: !c.fromUser })

const at = (place: string, why: Misfit): Misfit => why && `${place}: ${why}`

const firstOf = <A>(items: ReadonlyArray<A>, test: (item: A, i: number) => Misfit): Misfit =>
  items.reduce<Misfit>((why, item, i) => why ?? test(item, i), undefined)

/** Why the two types are not the same to a program that both makes and reads them. */
export const difference = (c: Comparison, a: ts.Type, b: ts.Type): Misfit =>
  misfit(c, a, b) ?? misfit(reversed(c), b, a)

/**
 * Pairs today's type parameters with the released ones, by position. Further ones need a default,
 * unless the compiler will infer them all.
 */
export const withTypeParameters = (
  c: Comparison,
  released: ReadonlyArray<ts.Type>,
  current: ReadonlyArray<ts.Type>,
  inferred: boolean,
): Comparison | string => {
  const unknown = c.checker.getUnknownType()
  const boundOf = (type: ts.Type): ts.Type => type.getConstraint() ?? unknown
  const values = current.map(
    (type, i) => released.at(i) ?? type.getDefault() ?? (inferred ? boundOf(type) : undefined),
  )
  if (current.length < released.length || values.includes(undefined))
    return 'the count of type parameters has changed'
  const pairs = current.map((type, i) => [type, values[i] as ts.Type] as const)
  const bound = { ...c, bindings: new Map([...c.bindings, ...pairs]) }
  const why = firstOf(released, (type, i) =>
    type.getDefault() && !current[i].getDefault()
      ? 'its default is gone'
      : (misfit({ ...bound, fromUser: true }, type, boundOf(current[i])) ??
        difference(
          bound,
          type.getDefault() ?? unknown,
          (type.getDefault() && current[i].getDefault()) ?? unknown,
        )),
  )
  return at('a type parameter', why) ?? bound
}

/** Those that can be called: one that asks for a `this` is there only to word an error. */
const signaturesOf = (type: ts.Type): ReadonlyArray<ts.Signature> =>
  type.getCallSignatures().filter(({ thisParameter }) => thisParameter === undefined)

const parametersOf = (signature: ts.Signature): ReadonlyArray<ts.ParameterDeclaration> =>
  signature.parameters.map((each) => each.valueDeclaration as ts.ParameterDeclaration)

const fewestArguments = (signature: ts.Signature): number =>
  parametersOf(signature).filter((each) => !each.questionToken && !each.dotDotDotToken).length

const mostArguments = (signature: ts.Signature): number =>
  parametersOf(signature).at(-1)?.dotDotDotToken ? Infinity : signature.parameters.length

/** The comparison to go on with if `from` takes every call that `to` takes, or else why not. */
const accepting = (c: Comparison, from: ts.Signature, to: ts.Signature): Comparison | string => {
  // A user's callback may leave arguments unread, but a user's call may not pass too many.
  if (
    fewestArguments(from) > fewestArguments(to) ||
    (!c.fromUser && mostArguments(from) < mostArguments(to))
  )
    return 'the count of arguments has changed'
  const [released, current] = (c.fromUser ? [from, to] : [to, from]).map(
    (signature) => signature.typeParameters ?? [],
  )
  const bound = withTypeParameters(c, released, current, released.length === 0)
  if (typeof bound === 'string') return bound
  const why = firstOf(to.parameters.slice(0, mostArguments(from)), ({ name }, i) => {
    const [given, taken] = [to, from].map((each) => each.getTypeParameterAtPosition(i))
    return at(`parameter ${name}`, misfit(reversed(bound), given, taken))
  })
  return why ?? bound
}

const resultMisfit = (c: Comparison, from: ts.Signature, to: ts.Signature): Misfit => {
  const [offered, wanted] = [from, to].map((each) => c.checker.getTypePredicateOfSignature(each))
  if (wanted?.type === undefined)
    return at('result', misfit(c, from.getReturnType(), to.getReturnType()))
  return offered?.type ? at('guard', difference(c, offered.type, wanted.type)) : 'it is no guard'
}

/** As in a call, the first overload that takes the arguments decides the result. */
const callMisfit = (c: Comparison, from: ReadonlyArray<ts.Signature>, to: ts.Signature): Misfit => {
  let why = 'no overload takes the same arguments'
  for (const candidate of from) {
    if (from.length > 1 && mostArguments(candidate) < mostArguments(to)) continue
    const outcome = accepting(c, candidate, to)
    if (typeof outcome !== 'string') return resultMisfit(outcome, candidate, to)
    if (from.length === 1 || candidate.parameters.length === to.parameters.length) why = outcome
  }
  return why
}

const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0

const membersMisfit = (c: Comparison, from: ts.Type, to: ts.Type): Misfit => {
  const { checker } = c
  const [offered, wanted] = [from, to].map(
    (type) => new Map(type.getApparentProperties().map((each) => [each.escapedName, each])),
  )
  const [released, current] = c.fromUser ? [from, wanted] : [to, offered]
  // No program can make a branded record for itself, so one may gain fields.
  const mayGain = c.fromUser && from.getProperty('__brand') !== undefined
  const [calls, wantedCalls] = [from, to].map(signaturesOf)
  const is = (type: ts.Type, flag: ts.SymbolFlags): boolean =>
    ((type.getSymbol()?.flags ?? 0) & flag) !== 0
  if (
    !c.fromUser &&
    calls.length === 0 &&
    is(from, ts.SymbolFlags.Interface) &&
    is(to, ts.SymbolFlags.TypeLiteral)
  )
    return 'an interface does not pass for a Record, as the type literal did'
  return (
    firstOf(to.getProperties(), (field) => {
      const other = offered.get(field.escapedName)
      if (!isOptional(field) && (other ? isOptional(other) : !mayGain))
        return `field ${field.name} is ${c.fromUser ? 'required' : 'not always there'}`
      const why = other && misfit(c, checker.getTypeOfSymbol(other), checker.getTypeOfSymbol(field))
      return at(`field ${field.name}`, why)
    }) ??
    firstOf(released.getProperties(), (field) =>
      isDeclaredIn(c.released, field) && !current.has(field.escapedName)
        ? `field ${field.name} is gone`
        : undefined,
    ) ??
    firstOf(checker.getIndexInfosOfType(to), ({ keyType, type }) => {
      const other = checker.getIndexInfosOfType(from).find((info) => info.keyType === keyType)
      return at('index', other ? misfit(c, other.type, type) : 'there is none')
    }) ??
    firstOf(wantedCalls, (signature) => callMisfit(c, calls, signature)) ??
    // A function that is passed as a value has its types inferred from its last overload.
    firstOf(wantedCalls.slice(-1), (last) =>
      calls.length > 1 ? at('last overload', callMisfit(c, calls.slice(-1), last)) : undefined,
    )
  )
}

const targetOf = (type: ts.Type): ts.Type | undefined => (type as Partial<ts.TypeReference>).target

/** For two uses of one generic type that is not ours, such as `Option` or a tuple. */
const argumentsMisfit = (c: Comparison, from: ts.Type, to: ts.Type): Misfit => {
  const { checker } = c
  const [given, wanted] = [from, to].map((type) =>
    checker.getTypeArguments(type as ts.TypeReference),
  )
  const count = (targetOf(to) as ts.InterfaceType).typeParameters?.length
  const isCovariant = checker.isTupleType(to) || COVARIANT.test(to.symbol.name)
  return firstOf(given.slice(0, count), (type, i) => {
    if (isCovariant) return misfit(c, type, wanted[i])
    const whys = [misfit(c, type, wanted[i]), misfit(reversed(c), wanted[i], type)]
    // If they fit one way only, the compiler knows whether that is the way that counts.
    return whys.includes(undefined) && checker.isTypeAssignableTo(from, to)
      ? undefined
      : (whys[0] ?? whys[1])
  })
}

/** The types that make up one which waits on a type parameter, such as `InKind<N>`. */
const operandsOf = (checker: ts.TypeChecker, type: ts.Type): ReadonlyArray<ts.Type> => {
  if (type.isIndexType()) return [type.type]
  if (type.flags & ts.TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType]
  if (type.flags & ts.TypeFlags.IndexedAccess)
    return [(type as ts.IndexedAccessType).objectType, (type as ts.IndexedAccessType).indexType]
  if (!(type.flags & ts.TypeFlags.Conditional)) return []
  const { checkType, extendsType, root } = type as ts.ConditionalType
  const branches = [root.node.trueType, root.node.falseType].map((node) =>
    checker.getTypeFromTypeNode(node),
  )
  return [checkType, extendsType, ...(type.aliasTypeArguments ?? []), ...branches]
}

const operandsMisfit = (c: Comparison, from: ts.Type, to: ts.Type): Misfit => {
  // The branches of a condition are in terms of the parameters where it was declared.
  const [released, current] = (c.fromUser ? [from, to] : [to, from]).map((type) => {
    const { root } = type as Partial<ts.ConditionalType>
    return [...(root?.outerTypeParameters ?? []), ...(root?.inferTypeParameters ?? [])]
  })
  const pairs = current.slice(0, released.length).map((type, i) => [type, released[i]] as const)
  const bound = { ...c, bindings: new Map([...pairs, ...c.bindings]) }
  const [given, wanted] = [from, to].map((type) => operandsOf(c.checker, type))
  return firstOf(given, (type, i) => difference(bound, type, wanted[i]))
}

/** The text of a mapped type whose keys wait on a type parameter, so that it has no fields to compare. */
const openMapping = (checker: ts.TypeChecker, type: ts.Type): string | undefined => {
  const node = type.getSymbol()?.declarations?.find(ts.isMappedTypeNode)
  const isOpen = type.getProperties().length + checker.getIndexInfosOfType(type).length === 0
  return isOpen ? node?.getText().replace(/\s/g, '') : undefined
}

/** Why a value of type `source` cannot be used where `target` is wanted. */
export const misfit = (outer: Comparison, source: ts.Type, target: ts.Type): Misfit => {
  const { checker, bindings, assumed } = outer
  const [from, to] = [source, target].map((type) => bindings.get(type) ?? type)
  const { Any, Never, Object, Intersection, TypeParameter, Unknown } = ts.TypeFlags
  if (from === to || from.flags & (Any | Never) || to.flags & (Any | Unknown)) return undefined
  if (assumed.some(([a, b]) => a === from && b === to)) return undefined
  const c: Comparison = { ...outer, assumed: [...assumed, [from, to]] }
  const mismatch = (): string =>
    `${checker.typeToString(from)} does not fit ${checker.typeToString(to)}`
  if (assumed.length > MAX_DEPTH) return mismatch()

  if (from.isUnion()) return firstOf(from.types, (member) => misfit(c, member, to))
  const constraint = from.flags & TypeParameter ? from.getConstraint() : undefined
  if (constraint && misfit(c, constraint, to) === undefined) return undefined
  if (to.isUnion()) {
    const nameOf = (type: ts.Type): string | undefined =>
      (type.aliasSymbol ?? type.getSymbol())?.name
    const namesake = to.types.find((member) => nameOf(member) && nameOf(member) === nameOf(from))
    const why = namesake && misfit(c, from, namesake)
    if (namesake && why === undefined) return undefined
    return to.types.every((member) => member === namesake || misfit(c, from, member))
      ? (why ?? mismatch())
      : undefined
  }

  const isRecord = (type: ts.Type): boolean =>
    type.isIntersection() ? type.types.every(isRecord) : (type.flags & Object) !== 0
  if (isRecord(from) && isRecord(to)) {
    if (openMapping(checker, from) !== openMapping(checker, to) && openMapping(checker, to))
      return mismatch()
    const generic = targetOf(to)
    const isShared = generic === targetOf(from) && (generic as ts.InterfaceType)?.typeParameters
    return isShared ? argumentsMisfit(c, from, to) : membersMisfit(c, from, to)
  }
  if (to.isIntersection()) return firstOf(to.types, (member) => misfit(c, from, member))
  if (from.flags & Intersection)
    return (from as ts.IntersectionType).types.every((member) => misfit(c, member, to))
      ? mismatch()
      : undefined
  const [given, wanted] = [from, to].map((type) => operandsOf(checker, type).length)
  if (given > 0 && given === wanted && from.flags === to.flags) return operandsMisfit(c, from, to)
  return checker.isTypeAssignableTo(from, to) ? undefined : mismatch()
}

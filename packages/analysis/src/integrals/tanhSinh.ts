import { outOfDomain, twoTo } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { noConvergence, show, sizeOf } from '../Estimate.js'
import { stop } from '../meter.js'
import { hiddenPeak, pinpoint, roughSpot } from './features.js'
import type { Integrand } from './integrand.js'
import { type Growth, type Node, nodesOn } from './nodes.js'
import type { Panel } from './panels.js'

// At level L the step in t is 2^-L.

const FIRST_LEVEL = 2

/** Sums on fewer nodes may agree by chance. */
const MIN_LEVEL = 4

/** From here on, a panel that is slow to settle is searched for a place to cut it. */
const CUTTING_LEVEL = 6

/** An integral is taken to be zero only after so fine a search for anything else. */
const EMPTY_LEVEL = 9

/** The first level looks this far out in t, which is past 10^18; the others at least `MIN_REACH`. */
const FIRST_REACH = 4
const MIN_REACH = 2.75

/** The depth of that reach on a half line. A wide span goes as deep, or it would lose what its end hides at the scale of 1. */
const FIRST_DEPTH = 60

/** Past this depth a tail is followed only while it falls. */
const FREE_DEPTH = 4096

/** A fall so many bits below the height is none: the tail is level, as that of 1/x is. */
const LEVEL_BITS = 32

/** A tail that converges ends by falling more than this many bits a node. One that does not may diverge, however faint. */
const PLUNGE_BITS = 8

/** Successive sums of a smooth function gain more than this many bits, and those of a kink only by rare chance. */
const SMOOTH_GAIN = 16

type Span = readonly [low: B.Float, high: B.Float]

/** The nodes from the centre out, and whether their terms died away. */
type Tail = readonly [nodes: Node[], hasDied: boolean]

const isSound = (node: Node): boolean => B.isFinite(node.y)

/** The nodes of the first level on one side. It ends with one that is not finite if that must be explained. */
const followTail = (
  f: Integrand,
  nodeAt: (t: number) => Node | undefined,
  side: number,
  seen: B.Float,
): Tail => {
  const { add, shift, context } = f.math
  const nodes: Node[] = []
  for (let [k, bulk, quiet] = [1, seen, 0]; ; k++) {
    const t = k * twoTo(-FIRST_LEVEL)
    const [node, last] = [nodeAt(side * t), nodes[nodes.length - 1] as Node | undefined]
    if (node === undefined) return [nodes, quiet > 0]
    // Far out, a formula may overflow where the function has long been negligible.
    if (!isSound(node))
      return quiet > 0 && !node.isUndefined ? [nodes, true] : [[...nodes, node], false]
    nodes.push(node)
    bulk = add(bulk, B.abs(node.term))
    const [height, before] = [B.abs(node.height), B.abs(last?.height ?? B.nan)]
    const isFalling = B.lte(add(height, shift(height, -LEVEL_BITS)), before)
    quiet = isFalling && B.lte(B.abs(node.term), shift(bulk, -context.precision)) ? quiet + 1 : 0
    const isBlind = B.isZero(bulk) && node.isLost && node.depth < FREE_DEPTH
    const isPlunging = B.lte(height, shift(before, -PLUNGE_BITS))
    const isFar = t >= FIRST_REACH && node.depth >= FIRST_DEPTH
    if (isFar && quiet >= 2 && isPlunging && !isBlind) return [nodes, true]
    if (node.depth > FREE_DEPTH && !isFalling) return [nodes, false]
  }
}

/**
 * The area, the bulk and the error of the trapezoid sum. Sums over every second and fourth node show how
 * much of the function lies at the two highest frequencies of the grid; the second, whatever its phase.
 */
const measure = (
  f: Integrand,
  grid: ReadonlyArray<Node>,
  level: number,
): Pick<Panel, 'area' | 'bulk' | 'error'> & { readonly isSmooth: boolean } => {
  const { add, shift, distance, context } = f.math
  const total = (terms: ReadonlyArray<B.Float>): B.Float => shift(B.sum(terms, context), -level)
  const terms = grid.map(({ term }) => term)
  const [a, b, c, d] = [0, 1, 2, 3].map((phase) => total(terms.filter((_, i) => i % 4 === phase)))
  const [change, ripple] = [distance(add(a, c), add(b, d)), add(distance(a, c), distance(b, d))]
  const bulk = total(terms.map(B.abs))
  const isSmooth = B.lte(change, shift(ripple, -SMOOTH_GAIN))
  const isNoise = B.lte(ripple, shift(bulk, -f.precision))
  const error = isSmooth ? shift(change, 1) : shift(B.max(change, ripple), isNoise ? 0 : 3)
  return { area: total(terms), bulk, error, isSmooth }
}

/** Trouble this many bits nearer to an end than the span is wide is a matter of scale. */
const SCALE_BITS = 10

/** For a window very near an end: the place whose distance from it is the geometric mean of the window's and the width. */
const halfwayInScale = (
  { math }: Integrand,
  [low, high]: Span,
  window: Span,
): B.Float | undefined => {
  const width = math.sub(high, low)
  const room = B.isFinite(width) ? sizeOf(width) : 0
  const offsets = [math.sub(window[1], low), math.sub(window[0], high)]
  const side = offsets.findIndex(
    (offset) => B.isFinite(offset) && sizeOf(offset) < room - SCALE_BITS,
  )
  if (side < 0) return undefined
  const [end, size] = [side === 0 ? low : high, Math.floor((room + sizeOf(offsets[side])) / 2)]
  const fine = B.withExtraPrecision(math.context, Math.max(0, sizeOf(end) - size))
  return B.add(end, B.copySign(math.shift(B.one, size), offsets[side]), fine)
}

/** The tanh-sinh rule on a span, of which one end may be infinite. It is trusted from `minLevel` on. */
export const tanhSinh = (
  f: Integrand,
  growth: Growth,
  span: Span,
  minLevel = MIN_LEVEL,
): Panel[] => {
  const { sub, shift, context } = f.math
  const [low, high] = span
  const nodeAt = nodesOn(f, growth, span)

  /** Each piece is sampled as finely as the whole was, so that nothing that was seen is lost. */
  const cutAt = (x: B.Float, level: number): Panel[] =>
    (
      [
        [low, x],
        [x, high],
      ] as const
    ).flatMap((piece) => {
      const width = sub(high, low)
      const halvings = B.isFinite(width) ? sizeOf(width) - sizeOf(sub(piece[1], piece[0])) : 1
      return tanhSinh(f, growth, piece, Math.max(MIN_LEVEL, level - halvings))
    })

  /** A lone place with no finite value is a singularity, which may be removable: it becomes an end. */
  const cutAtHole = ({ x, y }: Node, level: number): Panel[] => {
    const room = B.min(B.min(sub(x, low), sub(high, x)), B.isZero(x) ? B.one : B.abs(x))
    const step = shift(room, -Math.min(f.precision, 40))
    const fine = B.withExtraPrecision(context, Math.max(0, sizeOf(x) - sizeOf(step)))
    if ([B.sub, B.add].every((move) => B.isFinite(f.near(move(x, step, fine), step))))
      return cutAt(x, level)
    return stop(
      B.isNaN(y)
        ? outOfDomain(`the function is NaN at ${show(x)}`)
        : noConvergence(`the function is infinite around ${show(x)}`),
    )
  }

  const centre = nodeAt(0) as Node
  if (!isSound(centre)) return cutAtHole(centre, minLevel)
  const [above, hasDiedAbove] = followTail(f, nodeAt, 1, B.abs(centre.term))
  const seen = B.sum(
    [centre, ...above].filter(isSound).map(({ term }) => B.abs(term)),
    context,
  )
  const [below, hasDiedBelow] = followTail(f, nodeAt, -1, seen)
  const coarse = [...[...below].reverse(), centre, ...above]
  const hole = coarse.find((node) => !isSound(node))
  if (hole) return cutAtHole(hole, minLevel)
  const first = measure(f, coarse, FIRST_LEVEL)
  if (!hasDiedAbove || !hasDiedBelow) {
    const message = `the function does not die away toward ${show(hasDiedAbove ? low : high)}, or too slowly to follow`
    return [
      {
        ...first,
        error: B.infinity,
        isSparse: true,
        isLost: false,
        refine: () => stop(noConvergence(message)),
      },
    ]
  }

  const negligible = shift(first.bulk, -context.precision)
  const [down, up] = [below, above].map((tail) =>
    tail.reduce(
      (count, { term }, k) =>
        B.gt(B.abs(term), negligible) ? Math.max(count, Math.min(k + 2, tail.length)) : count,
      Math.min(tail.length, MIN_REACH * twoTo(FIRST_LEVEL)),
    ),
  )
  const panelOf = (grid: ReadonlyArray<Node>, level: number): Panel => {
    const { isSmooth, ...sums } = measure(f, grid, level)
    const finer = (): Panel[] => {
      const between = grid
        .slice(1)
        .map((_, k) => nodeAt((k + 0.5) * twoTo(-level) - down * twoTo(-FIRST_LEVEL)) as Node)
      const gap = between.find((node) => !isSound(node))
      if (gap) return cutAtHole(gap, level)
      return [
        panelOf(
          grid.flatMap((node, k) => (k < between.length ? [node, between[k]] : [node])),
          level + 1,
        ),
      ]
    }
    const cutInside = (x: B.Float): Panel[] =>
      B.gt(x, low) && B.lt(x, high) ? cutAt(x, level) : finer()
    return {
      ...sums,
      isSparse: level < minLevel,
      isLost: grid.some((node) => node.isLost),
      refine: () => {
        const isStuck = level >= Math.max(CUTTING_LEVEL, minLevel) && !isSmooth
        const spot = isStuck
          ? roughSpot(
              f.math,
              grid.map(({ term }) => term),
            )
          : undefined
        if (spot === undefined) return finer()
        const window = [grid[spot[0]].x, grid[spot[1]].x] as const
        return cutInside(
          halfwayInScale(f, span, window) ??
            pinpoint(f, window, shift(sums.bulk, -context.precision)),
        )
      },
      audit: (goal) => {
        if (B.isZero(goal) && level < EMPTY_LEVEL) return finer()
        const peak = hiddenPeak(
          f,
          [...below.slice(down).reverse(), ...grid, ...above.slice(up)],
          goal,
        )
        return peak && cutInside(peak)
      },
    }
  }
  return [panelOf(coarse.slice(below.length - down, below.length + 1 + up), FIRST_LEVEL)]
}

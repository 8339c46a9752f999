/** A cell of the spiral, or a point among them. The start is at (0, 0), and y grows upward. */
export interface Point {
  readonly x: number
  readonly y: number
}

/**
 * The steps from the start to a cell. The spiral goes right first and turns anticlockwise, and
 * reaches the top left corner of ring r after 4r² steps.
 */
export const stepsTo = (x: number, y: number): number => {
  const ring = Math.max(Math.abs(x), Math.abs(y))
  const fromTopLeft = 2 * ring + x - y
  return 4 * ring * ring + (x + y > 0 ? -fromTopLeft : fromTopLeft)
}

/** The same as text, for the program that is shown. */
export const STEPS_TO_SOURCE: ReadonlyArray<string> = [
  'const stepsTo = (x: number, y: number) => {',
  '  const ring = Math.max(Math.abs(x), Math.abs(y))',
  '  const fromTopLeft = 2 * ring + x - y',
  '  return 4 * ring * ring + (x + y > 0 ? -fromTopLeft : fromTopLeft)',
  '}',
]

/** The cell that the spiral goes to next. */
export const nextCell = ({ x, y }: Point): Point => {
  if (y <= -Math.abs(x)) return { x: x + 1, y }
  if (y < x) return { x, y: y + 1 }
  return x + y > 0 ? { x: x - 1, y } : { x, y: y - 1 }
}

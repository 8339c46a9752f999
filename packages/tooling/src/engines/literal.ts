/**
 * JavaScript text that makes a value again. Equal values have equal text: as in jest's `toEqual`,
 * the order of fields and those that are undefined do not count. A function is one of the sweep's
 * callbacks, which gives its `result`.
 */
export const literal = (value: unknown): string => {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return `() => (${literal(Reflect.get(value, 'result'))})`
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value)
  if (Array.isArray(value)) return `[${value.map(literal).join()}]`
  if (ArrayBuffer.isView(value) || value instanceof Set || value instanceof Map)
    return `new ${value.constructor.name}(${literal([...(value as Iterable<unknown>)])})`
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `[${JSON.stringify(key)}]:${literal(field)}`)
  return `{${fields.sort().join()}}`
}

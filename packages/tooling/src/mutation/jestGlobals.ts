import { expect } from 'expect'

// As much of jest's API as the mutated packages' tests use, without its module registry and sandbox.

type Body = (...args: unknown[]) => unknown
type Declare = (title: string, body: Body) => void

export interface Declarations {
  /** By a name that is unique in the file. */
  readonly tests: Map<string, Body>
  readonly setUps: Body[]
}

const withEach = (declare: Declare): Declare =>
  Object.assign(declare, {
    each: (rows: ReadonlyArray<unknown>) => (title: string, body: Body) => {
      const spread = rows.every(Array.isArray)
      rows.forEach((row, i) =>
        declare(`${title} [${i}]`, () => (spread ? body(...(row as unknown[])) : body(row))),
      )
    },
  })

/** `jest.fn`, with what `toHaveBeenCalled` and its like read. */
const spy = (body?: Body): Body => {
  const calls: unknown[][] = []
  const recording: Body = (...args) => {
    calls.push(args)
    return body?.(...args)
  }
  return Object.assign(recording, {
    _isMockFunction: true,
    getMockName: () => 'jest.fn()',
    mock: { calls },
  })
}

/** What a test file declares as `load` evaluates it. */
export const declaredBy = (load: () => void): Declarations => {
  const declared: Declarations = { tests: new Map(), setUps: [] }
  const titles: string[] = []
  Object.assign(globalThis, {
    expect,
    jest: { fn: spy },
    beforeAll: (body: Body) => declared.setUps.push(body),
    describe: withEach((title, body) => {
      titles.push(title)
      body()
      titles.pop()
    }),
    test: withEach((title, body) => {
      let name = [...titles, title].join(' > ')
      while (declared.tests.has(name)) name += "'"
      declared.tests.set(name, body)
    }),
  })
  load()
  return declared
}

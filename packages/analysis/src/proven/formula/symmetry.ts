import { parityOf } from './functions.js'
import { type Term, walk } from './Term.js'

const [EVEN, ODD, NEITHER] = [1, -1, 0]

const ODD_FUNCTIONS = ['negate', 'sin', 'sinh', 'tanh', 'asin', 'atan', 'asinh', 'atanh', 'erf']
const EVEN_FUNCTIONS = ['abs', 'cos', 'cosh']

/** Whether the form of a formula shows that f(-x) = -f(x). */
export const isOdd = (formula: Term): boolean =>
  walk<number>(formula, new Map(), ({ name, operands }, parities) => {
    const [u, v] = parities
    if (name === 'x') return ODD
    if (name === 'angle') return u
    if (parities.every((parity) => parity === EVEN)) return EVEN
    if (parities.includes(NEITHER)) return NEITHER
    if (name === 'mul' || name === 'div') return u * v
    if (name === 'add' || name === 'sub') return u === v ? u : NEITHER
    if (name === 'pow') return parityOf(operands[1])
    return ODD_FUNCTIONS.includes(name) ? ODD : EVEN_FUNCTIONS.includes(name) ? EVEN : NEITHER
  }) === ODD

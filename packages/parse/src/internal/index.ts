export { type Calculator, calculatorFor } from '../expression/evaluate.js'
export { type Expression, type Operator, parseExpression } from '../expression/syntax.js'
export { settingsOf } from '../options.js'
export { scanning } from '../scan/Cursor.js'

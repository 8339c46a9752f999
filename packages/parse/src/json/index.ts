export { type Json, type JsonParseOptions, parseJson, parseJsonWith } from './parse.js'
export { type JsonStringifyOptions, stringifyJson, stringifyJsonWith } from './stringify.js'
export { replacer } from './replacer.js'
export { BigIntFromJson, DecimalFromJson, NumberFromJson } from './codecs.js'

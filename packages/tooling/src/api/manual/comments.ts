import ts from 'typescript'

/** The text of each `@name` in the doc comment on a declaration. */
export const tagsOn = (node: ts.Node, name: string): ReadonlyArray<string> =>
  ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === name)
    .map(({ comment }) => ts.getTextOfJSDocComment(comment) ?? '')

/** The names in its `@param` tags. */
export const parametersOn = (node: ts.Node): ReadonlyArray<string> =>
  ts
    .getJSDocTags(node)
    .filter(ts.isJSDocParameterTag)
    .map(({ name }) => name.getText())

/** What an editor shows for a name. */
export const descriptionOf = (checker: ts.TypeChecker, symbol: ts.Symbol): string =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker))

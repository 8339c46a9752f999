/** The connected components of a graph on the indexes below `count`, each in ascending order. */
export const componentsOf = (
  count: number,
  neighbours: (node: number) => ReadonlyArray<number>,
): number[][] => {
  const components: number[][] = []
  const unseen = new Set(Array(count).keys())
  for (const first of unseen) {
    const members = [first]
    unseen.delete(first)
    for (const node of members)
      for (const next of neighbours(node)) if (unseen.delete(next)) members.push(next)
    components.push(members.sort((i, j) => i - j))
  }
  return components
}

import type { Hop, PathSearch } from "@minigql/typechecker";

/** The edge of a route that only repeats one, from 0 or 1 times up. */
export function repeatedHop({ route }: Pick<PathSearch, "route">): Hop | undefined {
  if (route.kind !== "repeat" || route.min > 1 || route.body.kind !== "letter") return undefined;
  const { hops } = route.body.letter;
  return hops.length === 1 ? hops[0] : undefined;
}

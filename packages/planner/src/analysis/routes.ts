import type { Connection, Hop, PathSearch } from "@minigql/typechecker/internal";

/** The edge of a route that only repeats one, from 0 or 1 times up. */
export function repeatedHop({ route }: Pick<PathSearch, "route">): Hop | undefined {
  if (route.kind !== "repeat" || route.min > 1 || route.body.kind !== "letter") return undefined;
  const { hops } = route.body.letter;
  return hops.length === 1 ? hops[0] : undefined;
}

/** Whether, between two bound nodes, it is sought from both at once. That finds one shortest path of a repeated edge. */
export function meetsInMiddle(link: Connection | PathSearch): boolean {
  return (
    "route" in link &&
    (link.goal === "shortest" || link.goal === "reach") &&
    !link.whole &&
    repeatedHop(link) !== undefined
  );
}

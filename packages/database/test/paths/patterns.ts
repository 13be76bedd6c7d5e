// A pattern is `{nodes, parts}`, with one more node than parts. A part is an edge, or a group: a pattern with a `where`.

const QUANTIFIERS = {
  "+": [1, Infinity],
  "*": [0, Infinity],
  "{2}": [2, 2],
  "{2,}": [2, Infinity],
  "{0,1}": [0, 1],
  "{1,2}": [1, 2],
  "{1,3}": [1, 3],
  "{,2}": [0, 2],
};

/** Small enough to list every walk that matters. Many edges are loops or parallel, and some cost nothing. */
export function smallGraph(dice) {
  const size = dice.pick([2, 3, 4, 4]);
  const edges = dice.list(4, 6, (id) => ({
    id,
    source: dice.between(0, size - 1),
    target: dice.between(0, size - 1),
    label: id < 2 ? ["r", "s"][id] : dice.pick(["r", "r", "s"]),
    w: dice.pick([0, 1, 1, 2, 5]),
  }));
  return { size, edges };
}

/** The ends are `a` and `b`. `variables` lists the others. */
export function randomPattern(dice, { isNamed, isBounded, hasCosts, mostParts }) {
  const variables = [];
  const fresh = (prefix, percent) => {
    if (!isNamed || !dice.chance(percent)) return undefined;
    variables.push(`${prefix}${variables.length}`);
    return variables.at(-1);
  };
  const quantifier = (isOptional) =>
    dice.pick(
      Object.entries(QUANTIFIERS)
        .map(([text, [least, most]]) => ({ text, least, most }))
        .filter(({ least, most }) => (isOptional || least > 0) && !(isBounded && most === Infinity)),
    );
  const node = () => {
    const name = fresh("n", 35);
    return { name, only: dice.chance(6) ? 1 : undefined, not: name && dice.chance(20) ? 2 : undefined };
  };
  const edge = (repeat) => {
    // `cheapest` needs a cost somewhere.
    const name = fresh("e", hasCosts && variables.length === 0 ? 100 : 70);
    return {
      name,
      repeat,
      direction: dice.pick(["right", "right", "left", "either"]),
      labels: dice.pick([["r"], ["r", "s"], ["r", "s"]]),
      weight: dice.chance(8) ? 1 : undefined,
      below: name && dice.chance(15) ? 2 : undefined,
      hasCost: Boolean(hasCosts && name),
      isStarred: dice.chance(20) && !name,
    };
  };
  const group = (depth, isOptional) => {
    // Each round must follow an edge, which the first part sees to.
    const parts = dice.list(1, 2, (at) => part(depth + 1, at > 0, 20));
    const nodes = [node(), ...parts.map(node)];
    // A condition cannot reach across a quantified part, so it keeps to one stretch between them.
    const stretches = [[[nodes[0].name, "k"]]];
    for (const [at, { name, repeat }] of parts.entries()) {
      if (repeat) stretches.push([]);
      else stretches.at(-1).push([name, "w"]);
      stretches.at(-1).push([nodes[at + 1].name, "k"]);
    }
    const operands = dice.pick(stretches).filter(([name]) => name);
    const where = operands.length > 0 && dice.chance(60) ? [dice.pick(operands), dice.pick(operands)] : undefined;
    return { nodes, parts, where, repeat: quantifier(isOptional) };
  };
  const part = (depth, isOptional, percent) => {
    if (!dice.chance(percent)) return edge();
    return depth < 2 && dice.chance(45) ? group(depth, isOptional) : edge(quantifier(isOptional));
  };
  const parts = dice.list(1, mostParts, () => part(0, true, mostParts === 1 ? 100 : 75));
  return { nodes: [{ name: "a" }, ...parts.slice(1).map(node), { name: "b" }], parts, variables };
}

function nodeText({ name = "", only, not }) {
  return `(${name}: N${only === undefined ? "" : ` {k: ${only}}`}${not === undefined ? "" : ` where ${name}.k <> ${not}`})`;
}

function edgeText({ name = "", repeat, direction, labels, weight, below, hasCost, isStarred }) {
  const star = repeat && isStarred ? `*${repeat.least}..${repeat.most === Infinity ? "" : repeat.most}` : "";
  const inside = [
    `${name}:${labels.join("|")}${star}`,
    weight !== undefined && `{w: ${weight}}`,
    below !== undefined && `where ${name}.w < ${below}`,
    hasCost && `cost ${name}.w`,
  ].filter(Boolean);
  const arrow = `${direction === "left" ? "<" : ""}-[${inside.join(" ")}]-${direction === "right" ? ">" : ""}`;
  return repeat && !star ? arrow + repeat.text : arrow;
}

function groupText(group) {
  const where = group.where ? ` where ${group.where.map((operand) => operand.join(".")).join(" <= ")}` : "";
  return `(${patternText(group)}${where})${group.repeat.text}`;
}

/** `ends` replaces the text of the first and the last node. */
export function patternText({ nodes, parts }, ends = [nodeText(nodes[0]), nodeText(nodes.at(-1))]) {
  const texts = [ends[0], ...nodes.slice(1, -1).map(nodeText), ends[1]];
  return [texts[0], ...parts.flatMap((part, at) => [(part.parts ? groupText : edgeText)(part), texts[at + 1]])].join(
    " ",
  );
}

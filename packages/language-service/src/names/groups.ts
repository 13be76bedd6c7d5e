import type { Mention } from "./mention.js";

/** Sets of keys that are joined one pair at a time. */
export class Unions {
  private readonly parents = new Map<string, string>();

  root(key: string): string {
    let root = key;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    if (root !== key) this.parents.set(key, root);
    return root;
  }

  join(one: string, other: string): void {
    const [kept, joined] = [this.root(one), this.root(other)];
    if (kept !== joined) this.parents.set(joined, kept);
  }
}

/** For each mention, the position of the first that names the same thing. */
export function firstOfEachGroup(mentions: readonly Mention[]): number[] {
  const unions = new Unions();
  for (const [at, mention] of mentions.entries())
    for (const identity of mention.meaning?.().identities ?? []) unions.join(`:${identity}`, String(at));
  const firsts = new Map<string, number>();
  return mentions.map((_, at) => {
    const root = unions.root(String(at));
    if (!firsts.has(root)) firsts.set(root, at);
    return firsts.get(root) ?? at;
  });
}

/** All mentions of what this one names, in the order of the text. */
export function groupOf(mention: Mention, mentions: readonly Mention[]): Mention[] {
  const namesakes = mentions.filter(({ name }) => name === mention.name);
  const firsts = firstOfEachGroup(namesakes);
  const first = firsts[namesakes.indexOf(mention)];
  return namesakes.filter((_, at) => firsts[at] === first);
}

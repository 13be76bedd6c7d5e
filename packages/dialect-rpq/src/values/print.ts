import { type Atom, type Item, type ItemSet, isTuple, itemAt, lengthOf, type Tuple } from "./item.js";

const PIECE_LENGTH = 1 << 16;

export function spellAtom(atom: Atom): string {
  return typeof atom === "string" ? `"${atom.replace(/["\\]/g, "\\$&")}"` : String(atom);
}

/** An item's text in pieces, none of which is shorter than `pieceLength` but the last. */
export function* spellItem(whole: Item, pieceLength: number = PIECE_LENGTH): Generator<string> {
  const open: { readonly items: Tuple | ItemSet; next: number }[] = [];
  let text = "";
  const enter = (item: Item): void => {
    if (typeof item !== "object") text += spellAtom(item);
    else {
      text += isTuple(item) ? "(" : "{";
      open.push({ items: item, next: 0 });
    }
  };
  enter(whole);
  while (open.length > 0) {
    const inner = open[open.length - 1];
    if (text.length >= pieceLength) {
      yield text;
      text = "";
    }
    if (inner.next < lengthOf(inner.items)) {
      if (inner.next > 0) text += ", ";
      enter(itemAt(inner.items, inner.next++));
    } else {
      text += isTuple(inner.items) ? ")" : "}";
      open.pop();
    }
  }
  yield text;
}

/** For a message. */
export function spellBriefly(item: Item): string {
  const longest = 60;
  const [start] = spellItem(item, longest + 1);
  return start.length > longest ? `${start.slice(0, longest)}…` : start;
}

import { type Tag, textVisitor, type Visitor } from "../syntax/xml.js";

const DRAWN_TEXT = /^(?:NodeLabel|EdgeLabel|Label\.Text)$/;

/** Finds the texts that yEd draws, at any depth within a `<data>`. */
export function visitDrawing(tag: Tag, texts: string[]): Visitor {
  const take = (text: string): void => {
    if (text.trim() !== "") texts.push(text.trim());
  };
  const { name, attributes } = tag;
  if (DRAWN_TEXT.test(name)) return textVisitor(take);
  if (name === "Label") take(attributes.Text ?? "");
  // A group has one look for when it is open and one for when it is closed.
  const shown = name === "Realizers" ? Number(attributes.active ?? 0) : undefined;
  let position = 0;
  return { child: (inner) => (shown === undefined || shown === position++ ? visitDrawing(inner, texts) : undefined) };
}

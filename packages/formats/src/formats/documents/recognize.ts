export type DocumentKind = "graphml" | "gexf" | "gml" | "dot";

const XML_PROLOG = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/y;
const COMMENT = /\s+|(?:#|\/\/).*|\/\*[\s\S]*?\*\//y;
const XML_ROOT = /^<(?:[\w.-]+:)?([\w.-]+)/;
const DOT_START = /^(?:strict\s+)?(?:di)?graph(?:\s*"[^"]*"|\s+[^\s"{[,;]+)?\s*(?:\{|\/[/*])/i;
const GML_START = /^(?:(?:#.*[\r\n]|\w+[ \t]+(?:"[^"]*"|[^\s"[]+(?=\s)))\s*){0,50}graph\s*\[/;

function after(skipped: RegExp, text: string): string {
  let start = 0;
  for (skipped.lastIndex = 0; skipped.test(text); ) start = skipped.lastIndex;
  return text.slice(start);
}

/** The name of an XML document's root, without its prefix. */
export function xmlRootOf(head: string): string | undefined {
  return XML_ROOT.exec(after(XML_PROLOG, head))?.[1];
}

export function afterComments(head: string): string {
  return after(COMMENT, head);
}

/** Goes by the content. The extension only claims a file that no content explains, so that its fault gets a line. */
export function kindOfDocument(head: string, extension: string): DocumentKind | undefined {
  const root = xmlRootOf(head);
  if (root === "graphml" || root === "gexf") return root;
  const code = afterComments(head);
  if (DOT_START.test(code)) return "dot";
  if (GML_START.test(code)) return "gml";
  if (code.startsWith("{")) return undefined;
  if (extension === "graphml" || extension === "gexf") return extension;
  // The Geography Markup Language, which is XML, also ends in .gml.
  if (code.startsWith("<")) return undefined;
  if (extension === "gml") return extension;
  return extension === "dot" || extension === "gv" ? "dot" : undefined;
}

import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";
import { afterComments, xmlRootOf } from "../documents/recognize.js";
import type { Format } from "../format.js";

const TURTLE_START = /^(?:@prefix\s|@base\s|prefix\s+[\w.-]*:\s*<|base\s*<|(?:<[^\s<>]*>|_:\S+)\s+<[^\s<>]*>\s+[<"_])/i;
/** `<a>` and `<a:b>` could as well be IRIs. The root of RDF/XML has attributes, as it declares its namespaces. */
const XML_START = /^\s*<(?:[?!]|[\w.:-]+\s)/;

/** Goes by the content. The extension only claims a file that no content explains, so that its fault gets a line. */
function syntaxOf(head: string, { name, incidental }: Source): "turtle" | "xml" | undefined {
  const { extension } = splitFileName(name);
  if (TURTLE_START.test(afterComments(head))) return "turtle";
  if (xmlRootOf(head) === "RDF") return "xml";
  if (extension === "ttl" || extension === "nt") return "turtle";
  if (extension !== "rdf" && extension !== "owl") return undefined;
  if (XML_START.test(head)) return "xml";
  // OWL has syntaxes that are not RDF, and a folder may hold one beside its data.
  return incidental ? undefined : "turtle";
}

/** Turtle, its subset N-Triples, and RDF/XML. Each parser is loaded on first use. */
export const rdf: Format = {
  description: "RDF as Turtle, N-Triples or RDF/XML",
  extensions: ["ttl", "nt", "rdf", "owl"],
  recognize(head, source) {
    const syntax = syntaxOf(head, source);
    const reader = syntax === "xml" ? () => import("./rdf-xml.js") : () => import("./turtle.js");
    return syntax && { hasNodes: true, load: async (loader) => (await reader()).read(source, loader) };
  },
};

const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** The nearest text that every one of these formats can hold. */
export function printable(text: string): string {
  return text.search(UNPRINTABLE) < 0 ? text : text.replace(/\r\n?/g, "\n").replace(UNPRINTABLE, "\ufffd");
}

/** The same JSON, spelt so that every one of these formats can hold it. DOT cannot put a backslash before a quote. */
export function printableJson(json: string): string {
  const spell = (found: string): string =>
    `\\u${found
      .charCodeAt(found.length - 1)
      .toString(16)
      .padStart(4, "0")}`;
  return json.replace(/\\["\\]/g, spell).replace(UNPRINTABLE, spell);
}

const XML_ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
};

export function xmlText(text: string): string {
  return text.replace(/[&<>]/g, (found) => XML_ESCAPES[found]);
}

/** With its quotes. */
export function xmlAttribute(text: string): string {
  return `"${text.replace(/[&<>"\t\n]/g, (found) => XML_ESCAPES[found])}"`;
}

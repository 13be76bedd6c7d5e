export interface Block {
  readonly language: string;
  /** The line of the opening fence, from 1. */
  readonly line: number;
  /** Where the text between the fences starts in the page. */
  readonly offset: number;
  readonly text: string;
}

export type Example =
  | { readonly kind: "console"; readonly session: Block }
  /** Without an `output` block the script must print nothing. */
  | { readonly kind: "js"; readonly script: Block; readonly output: Block | undefined };

export function examplesOf(page: string): Example[] {
  return blocksOf(page).flatMap((block, index, blocks): Example[] => {
    if (block.language === "console") return [{ kind: "console", session: block }];
    if (block.language !== "js") return [];
    const next = blocks.at(index + 1);
    return [{ kind: "js", script: block, output: next?.language === "text" ? next : undefined }];
  });
}

/** The page with new text in some of its blocks. */
export function replaceBlocks(page: string, texts: ReadonlyMap<Block, string>): string {
  const lastFirst = [...texts].sort(([a], [b]) => b.offset - a.offset);
  return lastFirst.reduce(
    (result, [block, text]) => result.slice(0, block.offset) + text + result.slice(block.offset + block.text.length),
    page,
  );
}

function blocksOf(page: string): Block[] {
  return [...page.matchAll(/^((`{3,})(\w*).*\n)([\s\S]*?)^\2$/gm)].map(
    ({ 1: opening, 3: language, 4: text, index }) => ({
      language,
      line: page.slice(0, index).split("\n").length,
      offset: index + opening.length,
      text,
    }),
  );
}

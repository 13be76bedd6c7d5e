import { holdsLineEnd } from "./gaps.js";
import type { Break, Group } from "./groups.js";
import { Page } from "./page.js";
import type { Piece } from "./pieces.js";
import { LINE_WIDTH, Ruler } from "./ruler.js";

const STEP = 2;
const OPENERS = ["(", "[", "{"];
const CLOSERS = [")", "]", "}"];

/** A break, with its group and the last piece before the group's next break. */
interface Place extends Break {
  readonly group: Group;
  readonly until: number;
}

interface OpenGroup {
  readonly group: Group;
  readonly indent: number;
  readonly fits: boolean;
}

/** Sets pieces in lines. A group that fits stays on its line, and the outer groups break before the inner. */
export class Typesetter {
  private readonly places = new Map<number, Place>();
  /** By their first piece, the inner before the outer. */
  private readonly groupsAt = new Map<number, Group[]>();
  private readonly open: OpenGroup[] = [];
  private readonly ruler: Ruler;
  private readonly page: Page;

  constructor(
    private readonly pieces: readonly Piece[],
    groups: readonly Group[],
    lineEnd: string,
  ) {
    for (const group of groups) {
      this.groupsAt.set(group.first, [...(this.groupsAt.get(group.first) ?? []), group]);
      group.breaks.forEach((place, at) => {
        const until = (group.breaks[at + 1]?.before ?? group.last + 1) - 1;
        if (pieces[place.before].text !== "") this.places.set(place.before, { ...place, group, until });
      });
    }
    this.ruler = new Ruler(pieces, (at) => this.places.get(at));
    this.page = new Page(lineEnd);
  }

  set(): string {
    const { pieces, page, open } = this;
    pieces.forEach(({ text }, at) => {
      while (open.length > 0 && open[open.length - 1].group.last < at) open.pop();
      const spaced = this.setGap(at);
      for (const group of this.groupsAt.get(at)?.toReversed() ?? []) this.enter(group, page.nextColumn(spaced));
      page.write(text, spaced);
    });
    return page.text;
  }

  private enter(group: Group, column: number): void {
    const outer = this.open.at(-1);
    const indent = Math.max(this.page.indent, outer?.group.hangs && !outer.fits ? outer.indent + STEP : 0);
    this.open.push({ group, indent, fits: column + this.ruler.width(group.first, group.last) <= LINE_WIDTH });
  }

  /** Writes the comments and line ends before a piece, and tells whether a space is still due. */
  private setGap(at: number): boolean {
    const { pieces, page } = this;
    const { text, gap, spaced } = pieces[at];
    const place = this.places.get(at);
    const around = this.open.findLast(({ group }) => !place || group === place.group);
    const isEnd = at === pieces.length - 1;
    const closes = isEnd || CLOSERS.includes(text);
    const isIndented = place ? place.indented : !closes && text !== ";";
    const indent = around ? around.indent + (isIndented ? STEP : 0) : 0;
    const isBroken = isEnd || (place !== undefined && !around?.fits && this.breaks(place, indent));
    const isDue = isBroken && !holdsLineEnd(gap);
    const opens = at > 0 && OPENERS.includes(pieces[at - 1].text);

    gap.comments.forEach(({ text: comment, breaksBefore }, number) => {
      const startsLine = breaksBefore > 0 || (number === 0 && isDue && !closes);
      const afterBlank = breaksBefore > 1 && !(number === 0 && opens);
      if (startsLine) page.startLine(closes && !isEnd ? indent + STEP : indent, afterBlank);
      page.write(comment, true);
    });
    const hasComments = gap.comments.length > 0;
    if (hasComments ? gap.breaks > 0 || (isBroken && closes) : isBroken)
      page.startLine(indent, gap.breaks > 1 && !closes && (hasComments || !opens));
    return spaced || hasComments || place?.padded === true;
  }

  private breaks({ before, when, until }: Place, indent: number): boolean {
    const { ruler, page, pieces } = this;
    // A comment has put the comma at the start of a line, so the item stays beside it.
    if (pieces[before - 1].text === "," && pieces[before - 1].gap.breaks > 0 && holdsLineEnd(pieces[before - 1].gap))
      return false;
    if (when !== "needed") return true;
    const column = page.column + ruler.gapWidth(before);
    const width = ruler.width(before, until);
    if (column + width <= LINE_WIDTH) return false;
    // What is too long for any line starts on this one and breaks further in.
    return indent + ruler.gapWidth(before) + width <= LINE_WIDTH || column + ruler.width(before, before) > LINE_WIDTH;
  }
}

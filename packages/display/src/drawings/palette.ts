export interface Swatch {
  /** Dark enough for text on `fill`. */
  readonly ink: string;
  readonly border: string;
  readonly fill: string;
}

export const INK = { text: "#1f2937", faint: "#64748b", line: "#94a3b8", rule: "#e2e8f0", band: "#f1f5f9" } as const;

/** For the paths that a query has returned. They are also drawn thick, so they show without colour. */
export const HIGHLIGHT = "#ea580c";

const FIRST_HUE = 212;
/** The golden angle: however many steps are taken, they stay spread around the colour wheel. */
const HUE_STEP = 137.508;

function hslToHex(hue: number, saturation: number, lightness: number): string {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channels = [0, 8, 4].map((start) => {
    const sector = (start + hue / 30) % 12;
    return Math.round(255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Hands out a colour for each title, in the order in which they are first asked for. */
export class Palette {
  readonly swatches = new Map<string, Swatch>();

  of(title: string): Swatch {
    const hue = FIRST_HUE + this.swatches.size * HUE_STEP;
    const swatch = this.swatches.get(title) ?? {
      ink: hslToHex(hue, 0.7, 0.27),
      border: hslToHex(hue, 0.55, 0.5),
      fill: hslToHex(hue, 0.8, 0.94),
    };
    this.swatches.set(title, swatch);
    return swatch;
  }
}

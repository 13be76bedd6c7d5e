export type TemporalKind = "date" | "localtime" | "time" | "localdatetime" | "datetime" | "duration";

export const TEMPORAL_KINDS: readonly TemporalKind[] = [
  "date",
  "localtime",
  "time",
  "localdatetime",
  "datetime",
  "duration",
];

/** A date, time or duration. Two are equal when they have the same kind and the same text. */
export abstract class TemporalValue {
  abstract readonly kind: TemporalKind;

  /** ISO 8601. */
  abstract toString(): string;

  /** The sort order among values of this kind. */
  abstract compareTo(other: this): number;

  toJSON(): string {
    return this.toString();
  }
}

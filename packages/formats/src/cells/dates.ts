export type DateOrder = "day first" | "month first";

const MONTHS = "january february march april may june july august september october november december";

const DATE_AND_TIME =
  /^(.*?)(?:,? |T)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?) ?([ap]m)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?(\[.+\])?$/i;
const YEAR_FIRST = /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;
const WITH_MONTH_NAME = [
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
];
const LONGEST = 100;

function isoDate(text: string, order: DateOrder): string | undefined {
  const { year, month, day } = YEAR_FIRST.exec(text)?.groups ?? {};
  if (year) return `${year}-${month}-${day}`;
  const numeric = YEAR_LAST.exec(text);
  if (numeric) {
    const [, first, separator, second, last] = numeric;
    // Nobody writes the month first with dots.
    return order === "day first" || separator === "." ? `${last}-${second}-${first}` : `${last}-${first}-${second}`;
  }
  const named = WITH_MONTH_NAME.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!named) return undefined;
  const number = MONTHS.split(" ").findIndex((name) => name.startsWith(named.month.toLowerCase())) + 1;
  return number > 0 ? `${named.year}-${number}-${named.day}` : undefined;
}

export interface Spelling {
  readonly iso: string;
  readonly kind: "date" | "localdatetime" | "datetime";
}

/** A date in a common spelling, with or without a time, as ISO 8601. Whether that day exists is not checked. */
export function respellDate(text: string, order: DateOrder): Spelling | undefined {
  if (text.length > LONGEST) return undefined;
  const [, dateText = text, hourText, minutes, half, offset = "", zone = ""] = DATE_AND_TIME.exec(text) ?? [];
  const date = isoDate(dateText, order);
  if (date === undefined || (half && Number(hourText) > 12)) return undefined;
  if (hourText === undefined) return { iso: date, kind: "date" };
  const hour = half ? (Number(hourText) % 12) + (/p/i.test(half) ? 12 : 0) : hourText;
  const iso = `${date}T${hour}${minutes}${offset.replace(/utc/i, "Z")}${zone}`;
  return { iso, kind: offset || zone ? "datetime" : "localdatetime" };
}

/** The halves of a surrogate pair stand for code points above all others. */
function placeOf(unit: number): number {
  return unit >= 0xd800 && unit < 0xe000 ? unit + 0x10000 : unit;
}

/** Orders strings by code point, where JavaScript goes by UTF-16 unit. */
export function compareCodePoints(one: string, other: string): number {
  const length = Math.min(one.length, other.length);
  for (let at = 0; at < length; at++) {
    if (one.charCodeAt(at) !== other.charCodeAt(at)) return placeOf(one.charCodeAt(at)) - placeOf(other.charCodeAt(at));
  }
  return one.length - other.length;
}

import { shortLivedFloats, shortLivedInts } from "@minigql/graph/internal";

const FIRST_BITS = 3;
const GOLDEN_RATIO = 0x9e3779b1;
const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function hashOf(key: number): number {
  if ((key | 0) === key) return key;
  float[0] = key;
  return halves[0] ^ Math.imul(halves[1], GOLDEN_RATIO) ^ (halves[0] >>> 15);
}

/** A hash table from numbers other than NaN to codes from 0, in typed arrays. */
export class NumberTable {
  private shift = 32 - FIRST_BITS;
  private keys: Float64Array = new Float64Array(1 << FIRST_BITS);
  /** One more than the code, or 0 for a free place. */
  private codes: Int32Array = new Int32Array(1 << FIRST_BITS);

  private readonly direct: Int32Array;
  private hashed = 0;

  /** The ints from 0 up to `directKeys` have a place each, and need no hashing. */
  constructor(directKeys = 0) {
    this.direct = shortLivedInts(directKeys);
  }

  /** The key's code. A new key gets `fresh`. */
  codeOf(key: number, fresh: number): number {
    const { direct } = this;
    const place = key | 0;
    if (place !== key || place < 0 || place >= direct.length) return this.hashedCode(key, fresh);
    if (direct[place] === 0) direct[place] = fresh + 1;
    return direct[place] - 1;
  }

  private hashedCode(key: number, fresh: number): number {
    const { keys, codes } = this;
    let place = Math.imul(hashOf(key), GOLDEN_RATIO) >>> this.shift;
    for (; codes[place] !== 0; place = (place + 1) & (codes.length - 1))
      if (keys[place] === key) return codes[place] - 1;
    keys[place] = key;
    codes[place] = fresh + 1;
    if (2 * ++this.hashed > codes.length) this.grow();
    return fresh;
  }

  private grow(): void {
    const { keys, codes } = this;
    const bits = codes.length < 1 << 20 ? 2 : 1;
    [this.keys, this.codes] = [shortLivedFloats(codes.length << bits), shortLivedInts(codes.length << bits)];
    this.shift -= bits;
    this.hashed = 0;
    for (let place = 0; place < codes.length; place++)
      if (codes[place] !== 0) this.hashedCode(keys[place], codes[place] - 1);
  }
}

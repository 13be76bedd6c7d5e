import { Fault } from "@minigql/diagnostics";

/** In characters. A string cannot be much more than twice as long. */
const LONGEST_RECORD = 1 << 27;

/** The stretch of a streamed text that a scanner is at. A scanner that runs off its end refills it and tries again. */
export class TextWindow {
  text = "";
  /** Where the first record that is not yet taken starts. */
  position = 0;
  /** Whether the text reaches to the end of the file. */
  isLast = false;
  private failure?: { readonly error: unknown };

  constructor(private readonly pieces?: AsyncGenerator<string>) {}

  static of(text: string): TextWindow {
    return Object.assign(new TextWindow(), { text, isLast: true });
  }

  /** At least doubles what is left, so that a long record is scanned only a few times. False at the end. */
  async refill(): Promise<boolean> {
    if (this.failure) throw this.failure.error;
    if (this.isLast || !this.pieces) return false;
    const rest = this.text.slice(this.position);
    if (rest.length > LONGEST_RECORD) {
      throw new Fault("RecordTooLong", "the record that starts here does not end", "look for an unclosed quote");
    }
    const parts = [rest];
    try {
      for (let added = 0; added <= rest.length && !this.isLast; ) {
        const next = await this.pieces.next();
        if (next.done) this.isLast = true;
        else added += parts[parts.push(next.value) - 1].length;
      }
    } catch (error) {
      // The text before the failure is scanned first, which brings the scanner to the line at fault.
      this.failure = { error };
    }
    this.text = parts.join("");
    this.position = 0;
    return true;
  }

  async close(): Promise<void> {
    await this.pieces?.return(undefined);
  }
}

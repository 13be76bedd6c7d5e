/** A file to read, wherever its bytes come from. */
export interface Source {
  /** What messages call it. Its last part may also give a label, as `Person.csv` does. */
  readonly name: string;
  /** The bytes from the start. A reader may call this more than once. */
  open(): AsyncIterable<Uint8Array>;
  /** In bytes as stored, if known. It only serves to report progress. */
  readonly size?: number;
  /** Whether it came along with a folder. If so, and it is not graph data, it is skipped with a warning. */
  readonly incidental?: boolean;
}

/** The content of a file to write, piece by piece. Text is written as UTF-8. */
export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

import { Fault } from "@minigql/diagnostics";
import { gunzipSync } from "fflate";
import { decompress } from "fzstd";
import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaTree,
} from "hyparquet";
import type { Source } from "../../sources/source.js";
import { readBytes } from "../../text/bytes.js";
import { PARSERS } from "./values.js";

const CODECS = ["UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD"];
const COMPRESSORS: Compressors = {
  GZIP: (input, length) => gunzipSync(input, { out: new Uint8Array(length) }),
  ZSTD: (input, length) => decompress(input, new Uint8Array(length)),
};

function damaged(error: unknown): Fault {
  const reason = error instanceof Error ? error.message : String(error);
  return new Fault("DamagedFile", `the Parquet data is damaged, cut short or of a kind that is not read (${reason})`);
}

/** Parquet's table of contents is at its end, so the file is held whole. It is unpacked a row group at a time. */
export class ParquetFile {
  readonly columns: readonly SchemaTree[];
  private readonly metadata: FileMetaData;

  private constructor(private readonly buffer: ArrayBuffer) {
    let codecs: string[];
    try {
      this.metadata = parquetMetadata(buffer, { parsers: PARSERS });
      this.columns = parquetSchema(this.metadata).children;
      codecs = this.metadata.row_groups.flatMap(({ columns }) =>
        columns.map((column) => column.meta_data?.codec ?? "UNCOMPRESSED"),
      );
      if (!this.columns.every(({ element }) => typeof element.name === "string"))
        throw new Error("a column has no name");
    } catch (error) {
      throw damaged(error);
    }
    const codec = codecs.find((codec) => !CODECS.includes(codec));
    if (codec)
      throw new Fault(
        "UnknownFormat",
        `Parquet compressed with ${codec} is not read`,
        "save it with snappy, gzip or zstd",
      );
  }

  static async open(source: Source): Promise<ParquetFile> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of readBytes(source)) chunks.push(chunk);
    const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
    let offset = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return new ParquetFile(bytes.buffer);
  }

  /** The rows of each row group. */
  async *groups(): AsyncIterable<readonly (readonly unknown[])[]> {
    const { buffer: file, metadata } = this;
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      let rows: unknown[][] = [];
      const onComplete = (read: unknown[][]): void => {
        rows = read;
      };
      await parquetRead({
        file,
        metadata,
        rowStart,
        rowEnd,
        compressors: COMPRESSORS,
        parsers: PARSERS,
        onComplete,
      }).catch((error: unknown) => {
        throw damaged(error);
      });
      yield rows;
      rowStart = rowEnd;
    }
  }
}

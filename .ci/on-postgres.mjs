// The library as the benchmark takes it, with the graph on the server of POSTGRES_URL in place of memory.
import * as library from "../bundle/library/index.js";

export async function open() {
  const url = process.env.POSTGRES_URL;
  await (await library.open()).export(url);
  return library.open(url);
}

import { checkOptions } from "../api/check-options.js";
import { inputError } from "../api/input-error.js";
import type { OpenOptions } from "../api/options.js";
import { isServerUrl } from "./url.js";

/**
 * Spreads the graph at a `postgres://` URL, and later imports, over other PostgreSQL servers. With an empty list, it
 * gathers the graph again.
 */
export async function shard(
  url: string,
  shardUrls: readonly string[],
  options: Pick<OpenOptions, "busyTimeout"> = {},
): Promise<void> {
  if (
    !Array.isArray(shardUrls) ||
    ![url, ...shardUrls].every((given) => typeof given === "string" && isServerUrl(given))
  )
    throw inputError("InvalidArgument", "`shard` takes a `postgres://` URL and a list of such URLs");
  await (await import("#remote")).spread(url, shardUrls, checkOptions("shard", options));
}

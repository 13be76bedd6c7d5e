// The process that holds one engine. It answers one request at a time.
import type { Message, Request } from "./engine-process.js";
import { Tasks } from "./tasks.js";

const send = (message: Message): unknown => process.send?.(message);
const tasks = new Tasks(() => send("alive"));

process.on("message", async ({ task, input }: Request) => {
  try {
    const output = await tasks[task](input as never);
    send({ ...output, peakMb: process.resourceUsage().maxRSS / 1024 });
  } catch (error) {
    send({ failure: "failed", detail: String(error) });
  }
});
process.on("disconnect", () => process.exit());

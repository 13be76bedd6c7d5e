import { execFileSync } from "node:child_process";
import { testFixtures } from "../../../tools/testing/fixtures.js";

// Each case runs in a process with a small heap, which would end if the guard came too late.
testFixtures(new URL("../fixtures/", import.meta.url), ({ text }) => {
  const script = `import { MemoryBudget, reserve } from "${new URL("../dist/index.js", import.meta.url)}";
    try { ${text}; console.log("done"); } catch ({ code, message, hint }) { console.log([code, message, hint].join("\\n")); }`;
  const args = ["--max-old-space-size=64", "--input-type=module", "-e", script];
  return execFileSync(process.execPath, args, { encoding: "utf8" });
});

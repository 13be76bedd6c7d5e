import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));

/** Shared by every package. Siblings resolve to their source, so a test never sees a stale build. */
export default {
  rootDir: process.cwd(),
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  testTimeout: 60_000,
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: {
    "^@minigql/([a-z-]+)$": `${packages}/$1/src/index.ts`,
    "^@minigql/([a-z-]+)/internal$": `${packages}/$1/src/internal.ts`,
    "^@minigql/([a-z-]+)/internal/editing$": `${packages}/$1/src/editing`,
    "^(\\.{1,2}/.*)\\.js$": "$1",
  },
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
};

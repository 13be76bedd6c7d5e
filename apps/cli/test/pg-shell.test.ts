import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder } from "./harness.js";

useScratchFolder();

const FILES = ["rho", "lambda", "sigma", "prop"].map((role) => `fixtures/club/${role}.pg`);
const shell = (lines, terminal, flags = "") =>
  minigql(`i --dialect pg ${flags}`, { stdin: `${lines.join("\n")}\n`, terminal });

test("piped commands carry on after an error, and end at `quit`", async () => {
  const lines = ["# none", "addEdge e a b", "sigma c", "oops", "reachable a a r", "quit # done", "showGraph"];
  const { status, stdout, stderr } = await shell(lines, false);
  expect([status, stdout]).toEqual([1, "a[]{ }\nb[]{ }\n(a) - e[] -> (b){ }\nTrue\n"]);
  expect(stderr.match(/error\[\w+/g)).toEqual(["error[UnknownId", "error[UnknownCommand"]);
});

test("`help` lists the commands of pg", async () => {
  expect((await shell(["help"], false)).stdout).toContain("kHops K V P OP VALUE");
});

test("a terminal is asked for the four files, and again for one that is not there", async () => {
  const { status, stdout, stderr } = await shell([FILES[0], "none.pg", ...FILES.slice(1), "propV 1 age"], true);
  expect([status, stdout]).toEqual([0, "{(Person, 52)}\n"]);
  expect(stderr).toContain("cannot read `none.pg`");
});

test("an empty answer, or `--graph`, skips the questions", async () => {
  expect((await shell(["", "propV 1 age"], true)).stdout).toBe("{ }\n");
  expect((await shell(["propV 1 age"], true, "--graph fixtures/club")).stdout).toBe("{(Person, 52)}\n");
});

test("only a terminal may name files outside the folder", async () => {
  process.chdir("fixtures/flights");
  const lines = ["", `populate ${FILES.map((path) => `../../${path}`).join(" ")}`, "propV 1 age"];
  expect((await shell(lines, true)).stdout).toBe("{(Person, 52)}\n");
  expect((await shell(lines, false)).stderr).toContain("FileAccessDenied");
});

test("no output replaces one of the four files", async () => {
  const before = FILES.map((path) => readFileSync(path, "utf8"));
  expect((await minigql(`run fixtures/club.pgs --format csv --output ${FILES[0]}`)).status).toBe(2);
  await minigql("run fixtures/club.pgs --save x.pg");
  const again = ["run", "--dialect", "pg", "-e", "populate x-rho.pg x-lambda.pg x-sigma.pg x-prop.pg"];
  expect((await minigql([...again, "--save", "x.pg"])).stderr).toContain("it is also an input");
  expect(FILES.map((path) => readFileSync(path, "utf8"))).toEqual(before);
});

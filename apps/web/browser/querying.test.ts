import { expect, test } from "@jest/globals";
import { EXAMPLES } from "../src/page/examples.js";
import { eventually, ISLES, sees, useBrowser } from "./harness.js";

const { open, scratch, visit } = useBrowser();

test("a dropped file is queried: the slip is shown, and once it is fixed there are rows and a drawing", async () => {
  const bench = await open();
  await bench.drop(scratch({ "Person.csv": "id,name,age\n1,Ada,36\n2,Zoé,9\n3,Max,51\n" })("Person.csv"));
  await sees(bench.sidebar, "3 nodes");

  await bench.editor.pressSequentially("match (p: Person) where p.aeg > 18 return p.name, p");
  await sees(bench.problems, "Person has no attribute aeg");
  expect(await bench.editor.locator(".cm-lintRange-error").innerText()).toBe("aeg");

  await bench.problems.getByRole("button", { name: "age" }).click();
  await sees(bench.editor, "p.age > 18");
  await eventually(() => bench.problems.textContent(), "");
  await bench.click("Run");
  await eventually(async () => (await bench.rows()).map(([name]) => name), ["Ada", "Max"]);
  await bench.show("Graph");
  await eventually(async () => (await bench.drawn()).map(({ caption }) => caption), ["Ada", "Max"]);
});

test("markup in the data stays text in every view", async () => {
  const [script, image] = ["<script>window.ran=1</script>", "<img src=x onerror=window.ran=1>"];
  const node = { id: 0, labels: [image], properties: { name: script, [image]: image } };
  const bench = await open();
  await bench.drop(scratch({ "<img src=x>.json": JSON.stringify({ nodes: [node], edges: [] }) })("<img src=x>.json"));
  await sees(bench.sidebar, image);
  await bench.run(`MATCH (a) RETURN a.name, a.\`${image}\``, "cypher");
  await eventually(bench.rows, [[script, image]]);
  await bench.show("Graph");
  await sees(bench.pane, "1 node");
  await bench.drawing.click(await bench.placeOf(script));
  await sees(bench.inspector, script);
  await sees(bench.inspector, image);
  for (const view of ["Schema", "Stages", "Steps"]) {
    await bench.show(view);
    await sees(bench.pane, image);
  }
  await bench.write(`return \`${image}\``);
  await sees(bench.problems, image);
  expect(await bench.page.locator("body script, img[onerror], img[src=x]").count()).toBe(0);
  expect(await bench.page.evaluate(() => window.ran)).toBeUndefined();
});

test.each([
  ["minigql", "match (a: Airport) return a.run", "a.runways"],
  ["cypher", "MATCH (a)-[:bas", ":basedAt"],
  ["mykey", 'IMPORT "a.n4j" MAT', "MATCH"],
  ["pg", "reach", "reachable"],
  ["opra", "MATCH NODES x SUC", "SUCH"],
  ["rpq", "print(get_reach", "get_reachable"],
])("%s is checked, coloured and completed", async (dialect, start, completed) => {
  const bench = await open(...ISLES);
  await bench.write(start, dialect);
  await sees(bench.problems, "error");
  await bench.editor.press("Escape");
  await bench.editor.press("Control+Space");
  await bench.page.getByRole("listbox", { name: "Completions" }).getByRole("option").first().click();
  await sees(bench.editor, completed);
  expect(await bench.editor.locator("[style*=--code-]").count()).toBeGreaterThan(0);
});

test("every example runs", async () => {
  const bench = await open();
  for (const { title, pane, text } of EXAMPLES) {
    await bench.choose("Examples", title);
    await sees(bench.editor, text.split("\n")[0]);
    await sees(bench.page.getByRole("tab", { selected: true }), pane);
    await sees(pane === "Steps" ? bench.pane : bench.status, pane === "Steps" ? "Step 0" : "Ran in");
  }
});

test("a query that needs the solver says to use the command", async () => {
  const bench = await open(...ISLES);
  await bench.run("MATCH NODES x SUCH THAT p: x -> y HAVING SUM(km(p, 'p)) = 1000000005", "opra");
  await sees(bench.pane, "the solver does not run in a browser; run this query with minigql run");
});

test("cancelling undoes the statement, and keeps the graph with earlier changes", async () => {
  const bench = await open(...ISLES);
  await bench.run("CREATE (:Kept)", "cypher");
  await sees(bench.sidebar, "14 nodes");
  await bench.run("CREATE (:Lost) WITH 1 AS one UNWIND range(1, 1000000000000) AS n RETURN sum(n % 2)", "cypher");
  await bench.click("Cancel");
  await sees(bench.status, "Cancelled");
  await bench.run("MATCH (a) WHERE NOT a:Airport AND NOT a:Airline RETURN labels(a)[0]", "cypher");
  await eventually(bench.rows, [["Kept"]]);
});

test("work that cannot be interrupted is ended by a restart, after which the files are back", async () => {
  const bench = await open(...ISLES);
  await bench.page.workers()[0].evaluate(() => {
    globalThis.postMessage = () => {
      for (;;);
    };
  });
  await bench.run("return 1");
  await sees(bench.status, "Running");
  await bench.page.keyboard.press("Escape");
  await bench.click("Restart the engine");
  await sees(bench.status, "Cancelled");
  await bench.run("match (a: Airport) return count(*)");
  await eventually(bench.rows, [["10"]]);
});

test("a query that is run while the graph loads waits for it", async () => {
  const bench = await open(...ISLES);
  let release: () => void;
  const held = new Promise((resume) => {
    release = resume;
  });
  await bench.page.route("**/graph/0", (route) => held.then(() => route.continue()));
  await bench.page.reload();
  await sees(bench.status, "Loading");
  await bench.run("match (a: Airport) return count(*)");
  release();
  await eventually(bench.rows, [["10"]]);
});

test("a graph comes with a first query for each type, whatever its name", async () => {
  const nodes = [{ id: 0, labels: ["Sea port"], properties: { name: "Bergen" } }];
  const bench = await open("--graph", scratch({ "a.json": JSON.stringify({ nodes, edges: [] }) })("a.json"));
  await bench.pane.getByRole("button", { name: "Sea port" }).click();
  await sees(bench.pane, "Bergen");
});

test("hovering over a name shows its type", async () => {
  const bench = await open(...ISLES);
  await bench.write("match (a: Airport) return a.runways");
  await bench.editor.getByText("runways").hover();
  await sees(bench.page.getByText("runways: int"), "int");
});

test("a link carries the query and its language, and opening it runs nothing", async () => {
  const query = "CREATE (:Mark {text: 'é & #%+'})\nRETURN 1";
  const sender = await open();
  await sender.write(query, "cypher");
  await sender.click("Share");
  const bench = await visit(await sender.page.getByRole("textbox", { name: "Link" }).inputValue());
  await sees(bench.notice, "has not been run");
  expect(await bench.editor.innerText()).toBe(query);
  expect(await bench.page.getByLabel("Language").inputValue()).toBe("cypher");
  await bench.click("Run");
  await eventually(bench.rows, [["1"]]);
  expect(await bench.sidebar.locator(".total").first().textContent()).toBe("1 node");
});

test("the draft and the theme outlast a reload", async () => {
  const bench = await open();
  const background = () => bench.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await bench.write("return   1,2");
  await bench.click("Format");
  await bench.click("Switch between light and dark");
  await bench.page.reload();
  await sees(bench.editor, "return 1, 2");
  expect(await background()).not.toBe(light);
});

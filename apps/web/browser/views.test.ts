import { expect, test } from "@jest/globals";
import { eventually, ISLES, sees, useBrowser } from "./harness.js";

const { open } = useBrowser();

const captions = async (bench, keep = () => true) =>
  (await bench.drawn()).flatMap((one) => (one.caption && keep(one) ? [one.caption] : [])).sort();

test("a returned path is highlighted, a click shows attributes, and a double click adds neighbours", async () => {
  const bench = await open(...ISLES);
  await bench.show("Graph");
  await bench.run("MATCH p = ({code: 'BRV'})-->({code: 'DUN'}), (a {code: 'HOL'}) RETURN p, a", "cypher");
  await eventually(() => captions(bench), ["BRV", "DUN", "HOL"]);
  expect(await captions(bench, ({ highlighted }) => highlighted)).toEqual(["BRV", "DUN"]);
  await bench.drawing.click(await bench.placeOf("DUN"));
  await sees(bench.inspector, "Dunwick");
  await bench.drawing.press("Escape");
  await bench.drawing.dblclick(await bench.placeOf("HOL"));
  await eventually(() => captions(bench), ["BRV", "COR", "DUN", "GAL", "HOL"]);
});

test("a run with nothing to draw leaves the drawing for what it printed", async () => {
  const bench = await open(...ISLES);
  await bench.show("Graph");
  await bench.run('print("hello");', "rpq");
  await sees(bench.pane, "hello");
});

test("the keyboard alone runs a query, changes the view and explores the drawing", async () => {
  const bench = await open(...ISLES);
  const { keyboard } = bench.page;
  await keyboard.type('match (a: Airport {code: "JUN"}) return a');
  await keyboard.press("ControlOrMeta+Enter");
  await sees(bench.pane, "1 row");
  for (const key of ["Tab", "ArrowRight"]) await keyboard.press(key);
  await eventually(() => captions(bench), ["JUN"]);
  for (const key of ["Tab", "ArrowRight"]) await keyboard.press(key);
  await sees(bench.inspector, "Juniper Bay");
  await keyboard.press("Enter");
  await eventually(() => captions(bench), ["ESK", "FEN", "JUN"]);
});

test("the schema is a graph of types, and the stages follow the query", async () => {
  const bench = await open(...ISLES);
  await bench.show("Schema");
  await eventually(() => captions(bench), ["Airline", "Airport"]);
  await bench.write("match (a: Airport) return a.city");
  await bench.show("Stages");
  await sees(bench.pane, "ActOnNode(match, a, Airport)");
  await bench.show("Tree");
  await sees(bench.pane, "city");
  await bench.show("Plan");
  await sees(bench.pane, "Scan");
});

test("steps show the table and the graph after each instruction, and change nothing", async () => {
  const bench = await open(...ISLES);
  await bench.write("MATCH (l:Airline) WHERE l.founded > 2000 CREATE (l)-[:owns]->(:Plane)", "cypher");
  await bench.show("Steps");
  await sees(bench.pane, "1 row without columns · 13 nodes, 19 edges");
  await bench.click("Next step");
  await sees(bench.pane, "Step 1 of");
  await bench.pane.getByRole("option").last().click();
  await sees(bench.pane, "2 rows · 15 nodes, 21 edges");
  expect((await bench.drawn()).filter(({ title }) => title === "owns")).toHaveLength(2);
  await bench.run("MATCH (a) RETURN count(a)", "cypher");
  await eventually(bench.rows, [["13"]]);
});

test("a large result is paged and sampled, says so, and downloads whole", async () => {
  const bench = await open();
  await bench.run("UNWIND range(1, 1050) AS n CREATE (a:Item {n: n}) RETURN n, a", "cypher");
  await sees(bench.pane, "Rows 1 to 100 of 1,050");
  await bench.click("Next page");
  await sees(bench.pane, "Rows 101 to 200 of 1,050");
  expect((await bench.rows())[0][0]).toBe("101");
  expect((await bench.download("Download rows", "CSV")).trim().split("\n")).toHaveLength(1051);
  expect(JSON.parse(await bench.download("Download graph", "JSON")).nodes).toHaveLength(1050);
  await bench.show("Graph");
  await sees(bench.pane, "150 nodes, 0 edges. A sample");
  expect((await bench.download("Download as PNG")).slice(1, 4)).toBe("PNG");
});

test("on a phone, nothing reaches past the screen", async () => {
  const bench = await open();
  await bench.page.setViewportSize({ width: 360, height: 740 });
  await bench.click("Examples");
  expect((await bench.page.getByRole("menu").boundingBox()).x).toBeGreaterThanOrEqual(0);
  await bench.page.getByRole("menuitem").first().click();
  await sees(bench.status, "Ran in");
  for (const view of ["Table", "Graph", "Schema", "Stages", "Steps"]) {
    await bench.show(view);
    await bench.pane.locator(".head, .foot").first().waitFor();
    const cut = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className);
    expect(await bench.page.locator("html, .card").evaluateAll(cut)).toEqual([]);
  }
});

test("the attributes of a node never cover it", async () => {
  const bench = await open(...ISLES);
  await bench.page.setViewportSize({ width: 900, height: 800 });
  await bench.show("Graph");
  await sees(bench.pane, "13 nodes");
  for (const caption of await captions(bench)) {
    await bench.drawing.press("Escape");
    const place = await bench.placeOf(caption);
    await bench.drawing.click(place);
    await sees(bench.inspector, caption);
    await bench.drawing.click({ ...place, trial: true });
  }
});

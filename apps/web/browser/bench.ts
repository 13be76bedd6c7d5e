import { readFileSync } from "node:fs";

/** A page of the workbench, with what a user does to it. */
export class Bench {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "Query" });
    this.problems = page.getByRole("region", { name: "Problems" });
    this.pane = page.getByRole("tabpanel");
    this.notice = page.getByRole("alert");
    this.status = page.getByRole("status");
    this.sidebar = page.getByRole("complementary", { name: "The graph" });
    this.drawing = this.pane.getByRole("application");
    this.inspector = this.pane.locator(".inspector");
  }

  click = (name) => this.page.getByRole("button", { name, exact: true }).click();
  show = (name) => this.page.getByRole("tab", { name, exact: true }).click();

  async choose(menu, item) {
    await this.click(menu);
    await this.page.getByRole("menuitem", { name: item }).first().click();
  }

  async write(text, dialect = "minigql") {
    await this.page.getByLabel("Language").selectOption(dialect);
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async run(text, dialect) {
    await this.write(text, dialect);
    await this.editor.press("ControlOrMeta+Enter");
  }

  /** Drags from the disk, as the browser hears of it from the desktop. */
  async drop(...files) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, x: 600, y: 150, data });
  }

  rows = () =>
    this.pane
      .locator("tbody tr")
      .evaluateAll((rows) => rows.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent)));

  /** What is on the canvas once it has fitted itself, with each node's place. Cytoscape registers on its container. */
  drawn = () =>
    this.drawing.evaluate(async (surface) => {
      await new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume)));
      return (surface._cyreg?.cy.elements() ?? []).map((one) => ({
        ...one.data(),
        position: one.isNode() ? one.renderedPosition() : undefined,
      }));
    });

  async placeOf(caption) {
    const { position } = (await this.drawn()).find((node) => node.caption === caption);
    return { position };
  }

  async download(menu, item) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      item ? this.choose(menu, item) : this.click(menu),
    ]);
    return readFileSync(await file.path(), "utf8");
  }
}

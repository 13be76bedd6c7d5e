import { expect, test } from "@jest/globals";
import { compile } from "@minigql/automata";
import { Neighbours } from "@minigql/graph/internal";
import { ProductSearch } from "../src/internal.js";

function adding(step, count) {
  const view = new Neighbours();
  const from = (node) => {
    view.point(Int32Array.of((node + step) % count), Int32Array.of(node), 0, 1);
    return view;
  };
  return { kind: "letter", letter: { from } };
}

test("each search starts afresh", async () => {
  const regex = { kind: "sequence", parts: [adding(1, 6), { kind: "repeat", body: adding(2, 6), min: 0 }] };
  const search = new ProductSearch(6, compile(regex));
  expect([...(await search.endsFrom(0))]).toEqual([1, 3, 5]);
  expect([...(await search.endsFrom(3))]).toEqual([4, 0, 2]);
});

test("a search stops at its limits", async () => {
  const search = new ProductSearch(6, compile(adding(1, 6)), { at: 0, timeout: 5 });
  await expect(search.endsFrom(0)).rejects.toThrow("timed out after 5 ms");
});

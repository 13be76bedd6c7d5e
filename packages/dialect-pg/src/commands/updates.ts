import { fail, quote, SyntaxBuilder } from "@minigql/dialect/internal";
import { DEFAULT_EDGE_LABEL } from "@minigql/formats/internal";
import { EdgeRef, NodeRef, type Value } from "@minigql/graph";
import type { Clause } from "@minigql/parser";
import type { Element } from "../model/ids.js";
import { NOUNS, type PgView } from "../model/pg-view.js";
import type { CommandOf, Word } from "../syntax/tree.js";
import { bind, elementsFrom, lower, reference, type Step } from "./step.js";

// Each update is one statement, so it is atomic. The notes follow only once it has succeeded.

/** The store cannot move or relabel an edge, so `e` takes over from `old`. */
function replacing(at: SyntaxBuilder): Clause[] {
  const { span } = at;
  const value = at.call("properties", [at.variable("old")]);
  return [
    { kind: "set", items: [{ kind: "attributes", variable: at.name("e"), value, replace: true, span }], span },
    at.delete([at.variable("old")]),
  ];
}

function createEdge(at: SyntaxBuilder, label: string, target: string): Clause {
  return at.create([at.pattern(at.node("from"), [at.edge({ variable: "e", label }), at.node(target)])]);
}

function refuseBoth({ text, span }: Word): never {
  return fail("runtime", { code: "DuplicateId", message: `${quote(text)} cannot be both a vertex and an edge` }, span);
}

export function addEdge({ edge, from, to, span }: CommandOf<"addEdge">, view: PgView): Step<void> {
  const { graph, ids, notes } = view;
  const at = new SyntaxBuilder(span);
  const ends = Object.entries(from.text === to.text ? { from } : { from, to });
  const old = ids.find("edge", edge.text);
  const known: Record<string, Value> = old === undefined ? {} : { old: new EdgeRef(old) };
  for (const [variable, { text }] of ends) {
    const node = ids.find("node", text);
    if (node !== undefined) known[variable] = new NodeRef(node);
  }
  const fresh = ends.filter(([variable]) => !(variable in known));
  const query = lower(at, view, [
    ...bind(at, Object.keys(known)),
    ...fresh.map(([variable]) => at.create([at.pattern(at.node(variable))])),
    createEdge(
      at,
      old === undefined ? DEFAULT_EDGE_LABEL : graph.edges.labelOf(old),
      ends.length === 1 ? "from" : "to",
    ),
    ...(old === undefined ? [] : replacing(at)),
    at.return(["e", ...fresh.map(([variable]) => variable)]),
  ]);
  return {
    queries: [query],
    async run(limits) {
      if (ids.find("node", edge.text) !== undefined) refuseBoth(edge);
      for (const end of [from, to])
        if (end.text === edge.text || ids.find("edge", end.text) !== undefined) refuseBoth(end);
      const [made, ...vertices] = await elementsFrom(query, graph, known, limits);
      for (const [index, vertex] of vertices.entries()) ids.give("node", vertex, fresh[index][1].text);
      if (old === undefined) notes.setUnlabelled(made, true);
      else notes.replaceEdge(old, made);
      ids.give("edge", made, edge.text);
    },
  };
}

export function setProperties(command: CommandOf<"defVprop" | "defEprop">, view: PgView): Step<void> {
  const element: Element = command.kind === "defVprop" ? "node" : "edge";
  const { graph, ids, notes } = view;
  const at = new SyntaxBuilder(command.span);
  const settings = command.assignments.map((assignment, index) => ({
    name: assignment.property.text,
    text: assignment.value.text,
    value: view.read(element, assignment),
    parameter: `value${index + 1}`,
  }));
  const query = lower(at, view, [
    ...bind(at, ["x"]),
    at.set(
      "x",
      settings.map(({ name, parameter }) => [name, at.parameter(parameter)]),
    ),
  ]);
  return {
    queries: [query],
    async run(limits) {
      const id = ids.find(element, command.id.text);
      if (id === undefined) return;
      const before = view.propertiesOf(element, id).map(([name]) => name);
      const values = Object.fromEntries(settings.map(({ parameter, value }) => [parameter, value]));
      await elementsFrom(query, graph, { ...values, x: reference(element, id) }, limits);
      notes[element].setOrder(id, new Set([...before, ...settings.map(({ name }) => name)]));
      for (const { name, value, text } of settings) notes[element].noteSpelling(id, name, value, text);
    },
  };
}

function requireUnlabelled(view: PgView, element: Element, word: Word): number {
  const { id } = view.require(word, element);
  const label = view.labelOf(element, id);
  if (label === undefined) return id;
  const message = `${quote(word.text)} has the label ${quote(label)} already`;
  return fail(
    "runtime",
    { code: "AlreadyLabelled", message, hint: `${NOUNS[element]} is labelled only once` },
    word.span,
  );
}

export function labelVertex({ id, label, span }: CommandOf<"defVlabel">, view: PgView): Step<void> {
  const at = new SyntaxBuilder(span);
  const query = lower(at, view, [...bind(at, ["v"]), at.addLabel("v", label.text)]);
  return {
    queries: [query],
    async run(limits) {
      await elementsFrom(query, view.graph, { v: new NodeRef(requireUnlabelled(view, "node", id)) }, limits);
    },
  };
}

export function labelEdge({ id, label, span }: CommandOf<"defElabel">, view: PgView): Step<void> {
  const { graph, ids, notes } = view;
  const at = new SyntaxBuilder(span);
  const query = lower(at, view, [
    ...bind(at, ["old", "from", "to"]),
    createEdge(at, label.text, "to"),
    ...replacing(at),
    at.return(["e"]),
  ]);
  return {
    queries: [query],
    async run(limits) {
      const old = requireUnlabelled(view, "edge", id);
      const [from, to] = [graph.edges.sourceOf(old), graph.edges.targetOf(old)].map((node) => new NodeRef(node));
      const [made] = await elementsFrom(query, graph, { old: new EdgeRef(old), from, to }, limits);
      notes.replaceEdge(old, made);
      ids.give("edge", made, id.text);
      notes.setUnlabelled(made, false);
    },
  };
}

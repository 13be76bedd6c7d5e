export const DECLARATIONS = `
(:P {id int key, name string, age int?, height float, born date?, tags [string], scores [float]?, ok bool})
(:C {name string, size int, age float?, ok bool?, opened datetime?, wait duration?})
(:T {name string, rank int})
(:P) -[:knows]-> (:P)
(:P) -[:likes {since int, stars float?}]-> (:P)
(:P) -[:likes {since int?, note string}]-> (:C)
(:C) -[:likes {since float}]-> (:C)`;

/** It fits the declarations, and every optional attribute is set somewhere and unset elsewhere. */
export const DATA = `
create (a: P {id: 1, name: "Ada", age: 36, height: 1.7, born: date("1990-01-02"), tags: ["x"], scores: [1.5], ok: true}),
  (b: P {id: 2, name: "Bo", height: 2.0, tags: ["x", "y"], ok: false}),
  (c: C {name: "Loom", size: 3, age: 1.5, ok: true, opened: datetime("2020-01-01T10:00Z"), wait: duration("P1D")}),
  (d: C {name: "7", size: 0}),
  (:T {name: "t", rank: 1}),
  (a) -[:knows]-> (b), (b) -[:knows]-> (b),
  (a) -[:likes {since: 1, stars: 0.5}]-> (b), (b) -[:likes {since: 2}]-> (a),
  (a) -[:likes {since: 3, note: "n"}]-> (c), (b) -[:likes {note: ""}]-> (d), (c) -[:likes {since: 0.5}]-> (d)`;

/** What the generator takes an attribute for, whichever type has it. */
export const ATTRIBUTES = {
  P: { id: "int", name: "string", age: "int", height: "float", born: "date", tags: "list", scores: "list", ok: "bool" },
  C: { name: "string", size: "int", age: "float", ok: "bool", opened: "datetime", wait: "duration" },
  T: { name: "string", rank: "int" },
  likes: { since: "int", stars: "float", note: "string" },
  knows: {},
};

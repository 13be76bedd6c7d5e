# Indexes and uniqueness constraints, in the current syntax and in the older one with `on :Label(a)` and `assert`.

command ->
    "create" indexKind:? "index" name:? ifNotExists "for" indexed "on" indexedAttributes options:?
      {% ([, , , name, ifNotExists, , element, , attributes], span): Tree.IndexCommand =>
           ({ kind: "createIndex", unique: false, name, ifNotExists, target: build.indexTarget(element, attributes), span }) %}
  | "create" "index" "on" labelWithAttributes
      {% ([, , , target], span): Tree.IndexCommand => ({ kind: "createIndex", unique: false, ifNotExists: false, target, span }) %}
  | "create" "constraint" name:? ifNotExists uniqueAttributes options:?
      {% ([, , name, ifNotExists, target], span): Tree.IndexCommand =>
           ({ kind: "createIndex", unique: true, name, ifNotExists, target, span }) %}
  | "drop" indexOrConstraint name ("if" "exists"):?
      {% ([, unique, name, ifExists], span): Tree.IndexCommand =>
           ({ kind: "dropIndex", unique, name, ifExists: ifExists !== undefined, span }) %}
  | "drop" "index" "on" labelWithAttributes {% ([, , , target], span) => build.dropByTarget(false, target, span) %}
  | "drop" "constraint" uniqueAttributes    {% ([, , target], span) => build.dropByTarget(true, target, span) %}
  | "show" "all":? (indexOrConstraint | indexesOrConstraints)
      {% ([, , unique], span): Tree.IndexCommand => ({ kind: "showIndexes", unique, span }) %}

indexOrConstraint ->
    "index"      {% () => false %}
  | "constraint" {% () => true %}

indexesOrConstraints ->
    "indexes"     {% () => false %}
  | "constraints" {% () => true %}

# These choose how an index is stored and change no result, so they leave no trace.
indexKind -> "range" | "btree" | "text"
options   -> "options" map

ifNotExists ->
    null                {% () => false %}
  | "if" "not" "exists" {% () => true %}

uniqueAttributes -> ("for" | "on") indexed ("require" | "assert") indexedAttributes "is" ("node" | "rel" | "relationship"):? "unique"
  {% ([, element, , attributes]) => build.indexTarget(element, attributes) %}

indexed ->
    "(" name ":" label ")" {% ([, variable, , label]): build.Indexed => ({ element: "node", variable, label }) %}
  | "(" ")" "<":? "-" "[" name ":" label "]" ("-" | arrowHead) "(" ")"
      {% ([, , , , , variable, , label]): build.Indexed => ({ element: "edge", variable, label }) %}

indexedAttributes ->
    indexedAttribute             {% list %}
  | "(" indexedAttributeList ")" {% second %}

indexedAttributeList ->
    indexedAttribute                          {% list %}
  | indexedAttributeList "," indexedAttribute {% append %}

indexedAttribute -> name "." word {% ([variable, , name]) => ({ variable, name }) %}

labelWithAttributes -> ":" label "(" words ")" {% ([, label, , names]) => build.labelTarget(label, names) %}

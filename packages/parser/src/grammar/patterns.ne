patterns ->
    pattern              {% list %}
  | patterns "," pattern {% append %}

pattern ->
    anonymousPattern
  | name "=" anonymousPattern {% ([variable, , pattern], span) => build.namedPattern(variable, pattern, span) %}

anonymousPattern ->
    path
  | shortestPath
  | search path {% ([search, path], span) => build.searchedPattern(search, path, span) %}

search ->
    mode            {% ([mode]): build.Search => ({ mode }) %}
  | selector mode:? {% ([selector, mode]): build.Search => ({ selector, mode }) %}

selector ->
    "any":? "shortest" {% () => "any shortest" %}
  | "all" "shortest"   {% () => "all shortest" %}
  | "any":? "cheapest" {% () => "cheapest" %}
  | "shortest" %number {% ([, count]) => build.countedShortest(count) %}

mode ->
    "walk"    {% () => "walk" %}
  | "trail"   {% () => "trail" %}
  | "acyclic" {% () => "acyclic" %}

path ->
    node         {% ([start], span): Tree.Pattern => ({ start, steps: [], span }) %}
  | pathWithEdges
  | "(" path ")" {% second %}

pathWithEdges ->
    node step:+      {% ([start, steps], span) => build.path(start, steps, span) %}
  | groupStep step:* {% ([first, steps], span) => build.path(undefined, [[first], ...steps], span) %}

# A path where a value could also stand. It starts with a node, because `((a)-->(b)) + (c)` is a sum.
operandPath -> node operandStep:+ {% ([start, steps], span) => build.operandPath(start, steps, span) %}

operandStep -> step {% onlyIf(isNotArithmetic, ([steps]) => steps) %}

shortestPath ->
    "shortestPath" "(" path ")"     {% ([, , path], span) => build.shortestPattern("any", path, span) %}
  | "allShortestPaths" "(" path ")" {% ([, , path], span) => build.shortestPattern("all", path, span) %}

# The value is a list, because an edge that leads straight into a group makes two steps.
step ->
    quantifiedEdge node        {% ([edge, node]): Tree.Step[] => [{ edge, node }] %}
  | quantifiedEdge:? groupStep {% ([edge, step]) => build.stepsIntoGroup(edge, step) %}

groupStep -> group node:? {% ([group, node]) => build.step(group, node) %}

group -> "(" pathWithEdges where:? ")" pathQuantifier
  {% ([, group, where, , repetition], span): Tree.GroupPattern => ({ group, where, repetition, span }) %}

quantifiedEdge ->
    edge
  | edge pathQuantifier {% ([edge, repetition], span) => build.quantifiedEdge(edge, repetition, span) %}

pathQuantifier ->
    "+"                         {% (): Tree.Repetition => ({ min: 1 }) %}
  | "*"                         {% (): Tree.Repetition => ({ min: 0 }) %}
  | "{" bound "}"               {% ([, count]): Tree.Repetition => ({ min: count, max: count }) %}
  | "{" bound:? "," bound:? "}" {% ([, min, , max], span) => build.range(min ?? 0, max, span) %}

node -> "(" name:? labels:? attributes:? where:? ")"
  {% ([, variable, labels, attributes, where], span): Tree.NodePattern => ({ variable, labels, attributes, where, span }) %}

edge ->
    "-" edgeDetail:? arrowHead     {% ([, detail], span) => build.edge("right", detail, span) %}
  | "-" edgeDetail:? "-"           {% ([, detail], span) => build.edge("either", detail, span) %}
  | "<" "-" edgeDetail:? "-"       {% ([, , detail], span) => build.edge("left", detail, span) %}
  | "<" "-" edgeDetail:? arrowHead {% ([, , detail], span) => build.edge("either", detail, span) %}
  | arrowHead                      {% (_, span) => build.edge("right", undefined, span) %}
  | "<" "-"                        {% (_, span) => build.edge("left", undefined, span) %}

arrowHead -> "->"

edgeDetail -> "[" name:? labels:? repetition:? attributes:? where:? cost:? "]"
  {% ([, variable, labels, repetition, attributes, where, cost]): build.EdgeDetail =>
       ({ variable, labels, repetition, attributes, where, cost }) %}

cost -> "cost" expression {% onlyIf(isNotEdgeVariable, second) %}

attributes -> map | parameter

repetition ->
    "*"                      {% (): Tree.Repetition => ({ min: 1 }) %}
  | "*" bound                {% ([, count]): Tree.Repetition => ({ min: count, max: count }) %}
  | "*" bound:? ".." bound:? {% ([, min, , max]): Tree.Repetition => ({ min: min ?? 1, max }) %}

bound -> %number {% ([token]) => build.bound(token) %}

# Labels. The colons of `:A:B` do not mix with the operators.

labels ->
    ":" labelUnion
  | ":" labelName (":" labelName):+ {% ([, head, rest], span) => build.labelGroup("and", head, rest, span) %}

labelUnion ->
    labelIntersection
  | labelIntersection ("|" ":":? labelIntersection):+ {% ([head, rest], span) => build.labelGroup("or", head, rest, span) %}

labelIntersection ->
    labelNegation
  | labelNegation ("&" labelNegation):+ {% ([head, rest], span) => build.labelGroup("and", head, rest, span) %}

labelNegation ->
    labelAtom
  | "!":+ labelAtom {% ([marks, operand], span) => build.negatedLabel(marks, operand, span) %}

labelAtom ->
    labelName
  | "%"                {% (_, span): Tree.LabelExpression => ({ kind: "any", span }) %}
  | "(" labelUnion ")" {% second %}

labelName -> label {% ([{ text }], span): Tree.LabelExpression => ({ kind: "label", name: text, span }) %}

label -> word

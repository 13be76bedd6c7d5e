patterns ->
    pattern              {% list %}
  | patterns "," pattern {% append %}

pattern ->
    anonymousPattern
  | name "=" anonymousPattern {% ([variable, , pattern], span) => build.namedPattern(variable, pattern, span) %}

anonymousPattern -> path | shortestPath

path ->
    node         {% ([start], span): Tree.Pattern => ({ start, steps: [], span }) %}
  | pathWithEdges
  | "(" path ")" {% second %}

pathWithEdges -> node step:+ {% ([start, steps], span): Tree.Pattern => ({ start, steps, span }) %}

shortestPath ->
    "shortestPath" "(" path ")"     {% ([, , path], span) => build.shortestPattern("any", path, span) %}
  | "allShortestPaths" "(" path ")" {% ([, , path], span) => build.shortestPattern("all", path, span) %}

step -> edge node {% ([edge, node]): Tree.Step => ({ edge, node }) %}

node -> "(" name:? labels:? attributes:? where:? ")"
  {% ([, variable, labels, attributes, where], span): Tree.NodePattern => ({ variable, labels, attributes, where, span }) %}

edge ->
    "-" edgeDetail:? arrowHead     {% ([, detail], span) => build.edge("right", detail, span) %}
  | "-" edgeDetail:? "-"           {% ([, detail], span) => build.edge("either", detail, span) %}
  | "<" "-" edgeDetail:? "-"       {% ([, , detail], span) => build.edge("left", detail, span) %}
  | "<" "-" edgeDetail:? arrowHead {% ([, , detail], span) => build.edge("either", detail, span) %}

arrowHead -> "->"

edgeDetail -> "[" name:? labels:? repetition:? attributes:? where:? "]"
  {% ([, variable, labels, repetition, attributes, where]): build.EdgeDetail => ({ variable, labels, repetition, attributes, where }) %}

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

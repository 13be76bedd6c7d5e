# openCypher: the shared rules, with any word as a column's name, an arrow that may hold a space, and tuning hints.

@include "shared.ne"

alias -> word

arrowHead -> "-" ">"

# Hints on how to run a clause change no result, so they leave no trace.
clause ->
    "using" "periodic" "commit" %number:? loadCsv
  | optional "match" patterns ("using" plannerHint):+
      {% ([optional, , patterns], span): Tree.Clause => ({ kind: "match", optional, patterns, span }) %}

plannerHint ->
    indexKind:? "index" "seek":? name labelWithAttributes
  | "scan" name ":" label
  | "join" "on" names

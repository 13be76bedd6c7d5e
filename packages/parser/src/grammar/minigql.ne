# MiniGQL: the shared rules, with declarations, empty clauses and `mod`.

@include "shared.ne"

statement -> declaration:+ query:?
  {% ([declarations, query], span): Tree.Statement => ({ kind: "query", declarations, query: query ?? build.emptyQuery(span), span }) %}

declaration ->
    "(" ":" word attributeDeclarations ")"
      {% ([, , label, attributes], span): Tree.Declaration => ({ kind: "nodeType", label, attributes, span }) %}
  | endpoint "-" "[" ":" word attributeDeclarations:? "]" "->" endpoint
      {% ([source, , , , label, attributes, , , target], span): Tree.Declaration =>
           ({ kind: "relationType", source, label, target, attributes: attributes ?? [], span }) %}

endpoint -> "(" ":" word ")" {% ([, , label]) => label %}

attributeDeclarations ->
    "{" "}"               {% () => [] %}
  | "{" attributeList "}" {% second %}

attributeList ->
    attributeDeclaration                   {% list %}
  | attributeList "," attributeDeclaration {% append %}

attributeDeclaration -> word type "?":? "key":?
  {% ([name, type, mark, key]): Tree.AttributeDeclaration => ({ name, type, optional: mark !== undefined, key: key !== undefined }) %}

type ->
    (%name | "bool" | "int" | "string") {% ([token]) => build.namedType(token) %}
  | "[" type "]"                        {% ([, element], span): Tree.TypeExpression => ({ kind: "list", element, span }) %}

clause ->
    "match"  {% (_, span): Tree.Clause => ({ kind: "match", optional: false, patterns: [], span }) %}
  | "create" {% (_, span): Tree.Clause => ({ kind: "create", patterns: [], span }) %}
  | "set"    {% (_, span): Tree.Clause => ({ kind: "set", items: [], span }) %}
  | "return" {% (_, span): Tree.Clause => ({ kind: "return", distinct: false, star: false, items: [], orderBy: [], span }) %}

alias -> name

productOperator -> "mod" {% build.operator("mod") %}

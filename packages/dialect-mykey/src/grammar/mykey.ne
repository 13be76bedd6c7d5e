# A rule without an action has the value of its last symbol. Lists are left-recursive, which keeps parsing linear.

@{%
import { append, list, type ReaderToken as Token, type RuleAction, second, type Tables } from "@minigql/parser/internal";
import * as build from "../../syntax/build.js";
import type * as Tree from "../../syntax/tree.js";

type Body = { variable?: Tree.Name; type: Tree.Name; pairs: Tree.Pair[] };
type Arrow = Pick<Tree.Merge, "relationship" | "pairs">;

function arrow({ variable, type, pairs }: Body, direction: "right" | "left", span: Tree.Name["span"]): Arrow {
  return { relationship: { kind: "relationship", variable, type, direction, span }, pairs };
}

function textOf([{ text }]: Token[]): string {
  return text;
}
%}

program -> import clause:* return {% ([source, clauses, result]): Tree.Program => ({ source, clauses, result }) %}

import -> "IMPORT" %string
  {% ([, file]: Token[], span): Tree.Import => ({ kind: "import", file: { text: file.text.slice(1, -1), span: file.span }, span }) %}

return ->
    "RETURN" {% (_, span): Tree.Return => ({ kind: "return", distinct: false, items: [], span }) %}
  | "RETURN" "DISTINCT":? returnItems
      {% ([, distinct, items], span): Tree.Return => ({ kind: "return", distinct: distinct !== undefined, items, span }) %}

returnItems -> returnItem {% list %} | returnItems "," returnItem {% append %}
returnItem  -> name ("." word):? {% ([variable, property]): Tree.ReturnItem => ({ variable, property }) %}

clause ->
    "OPTION":? "MATCH" paths
      {% ([option, , paths], span): Tree.Clause => ({ kind: "match", optional: option !== undefined, paths, span }) %}
  | "WHERE" expression {% ([, condition], span): Tree.Clause => ({ kind: "where", condition, span }) %}
  | "SET" items        {% ([, items], span): Tree.Clause => ({ kind: "set", items, span }) %}
  | "DELETE" names     {% ([, variables], span): Tree.Clause => ({ kind: "delete", variables, span }) %}
  | "MERGE" end arrow end
      {% ([, start, link, end], span): Tree.Clause => ({ kind: "merge", start, ...(link as Arrow), end, span }) %}
  | "MERGE" "BY" "{" name "," name "}" direction
      {% ([, , , from, , to, , direction], span): Tree.Clause => ({ kind: "mergeBy", from, to, direction, span }) %}

# Patterns

paths -> path {% list %} | paths "," path {% append %}

path ->
    node step:* {% ([start, steps], span) => build.path(start, steps, span) %}
  | step:+      {% ([steps], span) => build.path(undefined, steps, span) %}

step -> relationship node {% ([relationship, node]): Tree.Step => ({ relationship, node }) %}

node -> "(" name:? (":" word):? ")" {% ([, variable, label], span): Tree.Node => ({ kind: "node", variable, label, span }) %}

relationship ->
    "-[" name:? (":" word):? "]->"
      {% ([, variable, type], span): Tree.Relationship => ({ kind: "relationship", variable, type, direction: "right", span }) %}
  | "<-[" name:? (":" word):? "]-"
      {% ([, variable, type], span): Tree.Relationship => ({ kind: "relationship", variable, type, direction: "left", span }) %}

# MERGE

end ->
    "(" name ")"     {% ([, variable], span): Tree.Node => ({ kind: "node", variable, span }) %}
  | "(" ":" word ")" {% ([, , label], span): Tree.Node => ({ kind: "node", label, span }) %}

arrow ->
    "-[" new "]->" {% ([, body], span) => arrow(body, "right", span) %}
  | "<-[" new "]-" {% ([, body], span) => arrow(body, "left", span) %}

new -> body | "(" body ")" {% second %}

body ->
    name braces            {% ([type, pairs]): Body => ({ type, pairs }) %}
  | name:? ":" word braces {% ([variable, , type, pairs]): Body => ({ variable, type, pairs }) %}

braces -> null {% list %} | "{" pairs "}" {% second %}
pairs  -> pair {% list %} | pairs "," pair {% append %}
pair   -> name ":" expression {% ([name, , value], span) => build.pair(name, value, span) %}

# SET and the actions

items -> item {% list %} | items "," item {% append %}

item ->
    property "=" expression    {% ([property, , value], span): Tree.Assignment => ({ kind: "assignment", property, value, span }) %}
  | property factor:+ addend:* {% ([property, factors, addends], span) => build.update(property, factors, addends, span) %}
  | property addend:+          {% ([property, addends], span) => build.update(property, [], addends, span) %}
  | fill
  | each

fill -> "FILL" property ("{" type "}" {% second %}):? ("WITH" filler):?
  {% ([, property, type, value], span): Tree.Fill => ({ kind: "fill", property, type, value, span }) %}

filler -> literal | "-" %integer {% ([, digits]: Token[], span) => build.integer(`-${digits.text}`, span) %}

each -> "EACH" property (comparator | sumOperator | productOperator | "=" {% textOf %}) property "BY" name direction
  {% ([, left, operator, right, , by, direction], span): Tree.Each => ({ kind: "each", left, operator, right, by, direction, span }) %}

# Expressions

expression  -> disjuncts {% ([operands], span) => build.logical("or", operands, span) %}
disjuncts   -> conjunction {% list %} | disjuncts "OR" conjunction {% append %}
conjunction -> conjuncts {% ([operands], span) => build.logical("and", operands, span) %}
conjuncts   -> test {% list %} | conjuncts "AND" test {% append %}

test ->
    fill
  | each
  | sum
  | "NOT":? name "IN" (name | "labels" argument)
      {% ([not, name, , variable], span): Tree.Expression => ({ kind: "inLabels", name, variable, negated: not !== undefined, span }) %}
  | "NOT":? name "IN" "id" argument
      {% ([not, name, , , variable], span): Tree.Expression => ({ kind: "inId", name, variable, negated: not !== undefined, span }) %}
  | sum comparator sum
      {% ([left, operator, right], span): Tree.Expression => ({ kind: "comparison", left, operator, right, span }) %}
  | sum "=~" regex
      {% ([operand, , pattern], span): Tree.Expression => ({ kind: "matches", operand, pattern, span }) %}
  | sum "IS" "NOT":? "NULL"
      {% ([operand, , not], span): Tree.Expression => ({ kind: "isNull", operand, negated: not !== undefined, span }) %}

sum    -> term addend:*         {% ([first, links]) => build.arithmetic(first, links) %}
term   -> unary factor:*        {% ([first, links]) => build.arithmetic(first, links) %}
addend -> sumOperator term      {% ([operator, operand]): Tree.Link => ({ operator, operand }) %}
factor -> productOperator unary {% ([operator, operand]): Tree.Link => ({ operator, operand }) %}

unary ->
    "-" unary          {% ([, operand], span) => build.negation(operand, span) %}
  | "(" expression ")" {% second %}
  | name ":" word      {% ([variable, , label], span): Tree.Expression => ({ kind: "is", variable, label, span }) %}
  | name               {% ([name], span): Tree.Expression => ({ kind: "name", name, span }) %}
  | literal
  | property
  | call

call ->
    ("id" | "labels" | "exists") argument
      {% ([word, variable], span): Tree.Expression => ({ kind: textOf([word]) as "id", variable, span }) %}
  | "exists" "(" property ")"
      {% ([, , operand], span): Tree.Expression => ({ kind: "isNull", operand, negated: true, span }) %}
  | "collect" "(" name ("+" name):? ")"
      {% ([, , variable, other], span): Tree.Regroup => ({ kind: "collect", variable, other, span }) %}
  | ("intersect" | "inter") "(" name "+" name ")"
      {% ([, , variable, , other], span): Tree.Regroup => ({ kind: "intersect", variable, other, span }) %}

argument -> "(" name ")" {% second %}
property -> name "." word {% ([variable, , name], span): Tree.Property => ({ kind: "property", variable, name, span }) %}

literal ->
    %integer {% ([digits]: Token[], span) => build.integer(digits.text, span) %}
  | %string  {% ([token]) => build.string(token) %}
  | "true"   {% (_, span) => build.literal(true, span) %}
  | "false"  {% (_, span) => build.literal(false, span) %}
  | "null"   {% (_, span) => build.literal(null, span) %}

regex -> (%string | %regex) {% ([token]) => build.string(token) %}

comparator      -> ("==" | "!=" | "<" | "<=" | ">" | ">=") {% textOf %}
sumOperator     -> ("+" | "-")                             {% textOf %}
productOperator -> ("*" | "/")                             {% textOf %}
direction       -> ("Positive" | "Negative")               {% textOf %}
type            -> ("string" | "integer" | "boolean")      {% textOf %}

names -> name {% list %} | names "," name {% append %}
name  -> %name {% ([token]) => build.name(token) %}

# After `.` or `:`, a reserved word is a name too.
word -> %word {% ([token]) => build.name(token) %}

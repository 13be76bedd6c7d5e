@{%
import { append, list, onlyIf, type ReaderToken as Token, type RuleAction, second, type Tables } from "@minigql/parser/internal";
import * as build from "../../syntax/build.js";
import type * as Tree from "../../syntax/tree.js";
%}

program -> statements ";":? {% ([statements]): Tree.Program => ({ statements }) %}

statements -> statement {% list %} | statements ";" statement {% append %}

statement -> definition:* query {% ([declarations, body], span): Tree.Statement => ({ kind: "statement", declarations, body, span }) %}

definition -> "LET" name name:+ "=" body {% ([, name, parameters, , body], span): Tree.Definition => ({ kind: "LET", name, parameters, body, span }) %}

body ->
    query "IN"      {% ([query]) => query %}
  | expression "IN" {% ([expression], span): Tree.Body => ({ kind: "value", expression, span }) %}
  | pattern "IN"    {% onlyIf(build.isNoExpression, ([pattern], span): Tree.Body => ({ kind: "regex", pattern, span })) %}

# Queries

query -> "MATCH" columns ("SUCH" "THAT" paths):? ("WHERE" patterns):? ("HAVING" expressions):? objective:?
  {% ([, columns, declarations, where, having, objective], span) => build.query(columns, { declarations, where, having, objective }, span) %}

columns ->
    "NODES" items ("PATHS" names):? {% ([, nodes, paths]) => ({ nodes, paths: paths ?? [] }) %}
  | "PATHS" names                   {% ([, paths]) => ({ nodes: [], paths }) %}

item ->
    name              {% ([name], span): Tree.Item => ({ kind: "item", name, span }) %}
  | name "(" name ")" {% ([applied, , name], span): Tree.Item => ({ kind: "item", function: applied, name, span }) %}

path -> name ":" name "->" name {% ([name, , from, , to], span): Tree.PathDeclaration => ({ kind: "path", name, from, to, span }) %}

objective ->
    "MINIMIZE" expression {% ([, operand], span): Tree.Objective => ({ kind: "MINIMIZE", operand, span }) %}
  | "MAXIMIZE" expression {% ([, operand], span): Tree.Objective => ({ kind: "MAXIMIZE", operand, span }) %}

items       -> item {% list %}       | items "," item {% append %}
names       -> name {% list %}       | names "," name {% append %}
paths       -> path {% list %}       | paths "," path {% append %}
patterns    -> pattern {% list %}    | patterns "," pattern {% append %}
expressions -> expression {% list %} | expressions "," expression {% append %}
arguments   -> argument {% list %}   | arguments "," argument {% append %}

name -> %name {% ([{ text, span }]): Tree.Name => ({ text, span }) %}

# Regular expressions

pattern      -> alternatives {% ([items], span) => build.several("choice", items, span) %}
alternatives -> sequence {% list %} | alternatives "|" sequence {% append %}
sequence     -> repetition:+ {% ([items], span) => build.several("sequence", items, span) %}
repetition   -> unit | repetition "*" {% ([operand], span) => build.star(operand, span) %}

unit ->
    "."             {% (_, span): Tree.Pattern => ({ kind: "any", span }) %}
  | call
  | "(" pattern ")" {% second %}
  | "(" test ")"    {% ([, condition], span): Tree.Pattern => ({ kind: "test", condition, span }) %}

# Any expression but a call, brackets or a multiplication, which read as patterns.
test -> or | and | not | compared | added | divided | term

call     -> name "(" arguments ")" {% ([name, , args], span): Tree.Call => ({ kind: "call", name, args, span }) %}
argument -> "@":? "'":? name       {% ([, prime, name], span): Tree.Argument => ({ kind: "argument", name, primed: Boolean(prime), span }) %}

# Expressions, from the loosest operator to the tightest

expression  -> or | conjunction
conjunction -> and | negation
negation    -> not | comparison
comparison  -> compared | sum
sum         -> added | product
product     -> multiplied | divided | atom

or         -> expression "OR" conjunction {% (values, span) => build.logic(values, "OR", span) %}
and        -> conjunction "AND" negation  {% (values, span) => build.logic(values, "AND", span) %}
not        -> "NOT" negation              {% ([, operand], span): Tree.Expression => ({ kind: "NOT", operand, span }) %}
compared   -> sum comparator sum          {% ([left, words, right], span) => build.comparison(left, words, right, span) %}
added      -> sum ("+" | "-") product     {% ([left, sign, right], span) => build.chain(left, sign, right, span) %}
multiplied -> product "*" atom            {% ([left, sign, right], span) => build.chain(left, sign, right, span) %}
divided    -> product "/" atom            {% ([left, sign, right], span) => build.chain(left, sign, right, span) %}

comparator -> ("=" | "<>" | "<" | "<=" | ">" | ">=" | "IS") {% list %} | "IS" "NOT" {% list %}

atom ->
    term
  | call
  | "(" expression ")" {% ([, operand], span): Tree.Expression => ({ kind: "brackets", operand, span }) %}

term ->
    (%number | %string | "true" | "false" | "NULL") {% ([{ text }], span): Tree.Expression => ({ kind: "constant", written: text, span }) %}
  | "-" atom {% ([, operand], span): Tree.Expression => ({ kind: "minus", operand, span }) %}
  | ("SUM" | "MAX" | "MIN") "(" expression ")"
      {% ([{ text }, , operand], span): Tree.Expression => ({ kind: "aggregate", operator: text, operand, span }) %}
  | "IF" expression "THEN" expression "ELSE" expression
      {% onlyIf(build.endsExpression, ([, test, , yes, , no], span): Tree.Expression => ({ kind: "IF", operands: [test, yes, no], span })) %}

# rpq. Operators come from the loosest to the tightest, and those of one level make one flat node.

@{%
import { append, list, type ReaderToken as Token, type RuleAction, type Tables } from "@minigql/parser/internal";
import * as build from "../../syntax/build.js";
import type { Expression, Pattern, Script, Statement } from "../../syntax/tree.js";
%}

program -> (statement ";" {% ([statement]) => statement %}):* {% ([statements]): Script => ({ statements }) %}

statement ->
    "print" "(" expression ")" {% ([, , operand], span): Statement => ({ kind: "print", operand, span }) %}
  | %name "=" expression       {% ([name, , operand], span): Statement => ({ kind: "bind", name: build.textOf(name), operand, span }) %}

expression ->
    union
  | "fun" ":" expression                {% ([, , body], span) => build.lambda([], body, span) %}
  | "fun" patterns ",":? ":" expression {% ([, patterns, , , body], span) => build.lambda(patterns, body, span) %}

union ->
    intersection
  | intersection ("|" intersection):+ {% build.chain("|") %}

intersection ->
    negation
  | negation ("&" negation):+ {% build.chain("&") %}

negation ->
    membership
  | "not":+ membership {% ([words, operand], span) => build.repeat("not", words, operand, span) %}

membership ->
    concatenation
  | concatenation "in" concatenation {% ([item, , set], span): Expression => ({ kind: "chain", operator: "in", operands: [item, set], span }) %}

concatenation ->
    star
  | star ("." star):+ {% build.chain(".") %}

star ->
    atom
  | atom "*":+ {% ([operand, stars], span) => build.repeat("*", stars, operand, span) %}

atom ->
    (%int | %string | "true" | "false") {% ([token]) => build.literal(token) %}
  | %name                               {% ([name], span): Expression => ({ kind: "variable", name: build.textOf(name), span }) %}
  | %name "(" expressions:? ")"         {% ([name, , args], span): Expression => ({ kind: "call", name: build.textOf(name), args: args ?? [], span }) %}
  | "(" expressions ")"                 {% ([, items], span) => build.bracketed(items, span) %}
  | "{" %int ".." %int "}"              {% ([, from, , to], span) => build.range(from, to, span) %}
  | "{" "}"                             {% (_, span): Expression => ({ kind: "set", items: [], span }) %}
  | "{" expressions ",":? "}"           {% ([, items], span): Expression => ({ kind: "set", items, span }) %}

expressions ->
    expression                 {% list %}
  | expressions "," expression {% append %}

pattern ->
    %name            {% ([name], span): Pattern => ({ kind: "name", name: build.textOf(name), span }) %}
  | "(" patterns ")" {% ([, items], span) => build.grouped(items, span) %}

patterns ->
    pattern              {% list %}
  | patterns "," pattern {% append %}

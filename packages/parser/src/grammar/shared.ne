# The rules of both dialects.
#
# An action gets the values of the rule's symbols, the rule's span and the source text. A rule or a bracket without
# an action has the value of its last symbol, so `("where" expression):?` is an expression or undefined.
# Lists are left-recursive, which keeps parsing linear.

@{%
import type * as Tree from "../../tree/index.js";
import type { Tables } from "../../driver/tables.js";
import type { Token } from "../../lexer/token.js";
import { append, list, onlyIf, type RuleAction, second } from "../../driver/rules.js";
import * as build from "../../build/index.js";
import { isFunctionName, isNotArithmetic, isNotComprehension, isNotEdgeVariable, isNotNode, isWholePattern } from "../guards.js";
%}

@include "clauses.ne"
@include "commands.ne"
@include "patterns.ne"
@include "expressions.ne"

program -> statements {% ([statements], span) => build.statements(statements, span) %}

statements ->
    statement:?                {% list %}
  | statements ";" statement:? {% append %}

statement ->
    query {% ([query], span): Tree.Statement => ({ kind: "query", declarations: [], query, span }) %}
  | command
  | transactionAction {% ([action], span): Tree.Statement => ({ kind: "transaction", action, span }) %}

transactionAction ->
    "begin"    {% () => "begin" %}
  | "commit"   {% () => "commit" %}
  | "rollback" {% () => "rollback" %}

# A label, an attribute or a key, which may be spelt like any keyword.
word -> %word {% ([token]) => build.name(token) %}

# A variable where it is declared, and where a value could also stand.
name     -> %name     {% ([token]) => build.name(token) %}
variable -> %variable {% ([token]) => build.name(token) %}

names ->
    name           {% list %}
  | names "," name {% append %}

words ->
    word           {% list %}
  | words "," word {% append %}

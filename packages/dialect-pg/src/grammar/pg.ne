@{%
import { append, list, type ReaderToken as Token, type RuleAction, type Tables } from "@minigql/parser/internal";
import { commandOf } from "../../syntax/build.js";
import type { Command, Script } from "../../syntax/tree.js";
%}

# Any word can stand anywhere, so the shape of each command is checked against syntax/signatures.ts.

program -> lines {% ([statements]): Script => ({ statements }) %}

lines ->
    null                   {% (): Command[] => [] %}
  | command                {% list %}
  | lines %newline         {% ([commands]) => commands %}
  | lines %newline command {% append %}

command -> %word:+ {% ([words], span) => commandOf(words, span) %}

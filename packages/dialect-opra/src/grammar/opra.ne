@{%
import { append, list, type ReaderToken as Token, type RuleAction, type Tables } from "@minigql/parser";
%}

program -> %name:*

# Operators, from the loosest to the tightest. Those of one level make one flat node.

expression ->
    exclusion
  | exclusion ("or" exclusion):+ {% build.logical("or") %}

exclusion ->
    conjunction
  | conjunction ("xor" conjunction):+ {% build.logical("xor") %}

conjunction ->
    negation
  | negation ("and" negation):+ {% build.logical("and") %}

negation ->
    comparison
  | "not":+ comparison {% ([words, operand], span) => build.prefixed(words, operand, span) %}

comparison ->
    predicate
  | predicate comparisonLink:+ {% build.chain %}

predicate ->
    nullTest
  | nullTest predicateLink:+ {% build.chain %}

nullTest ->
    sum
  | predicate "is" "null"       {% ([operand], span): Tree.Expression => ({ kind: "unary", operator: "is null", operand, span }) %}
  | predicate "is" "not" "null" {% ([operand], span): Tree.Expression => ({ kind: "unary", operator: "is not null", operand, span }) %}

sum ->
    product
  | product sumLink:+ {% build.chain %}

product ->
    power
  | power productLink:+ {% build.chain %}

power ->
    signed
  | signed powerLink:+ {% build.chain %}

signed ->
    labelTest
  | ("-" | "+"):+ labelTest {% ([signs, operand], span) => build.prefixed(signs, operand, span) %}

labelTest ->
    postfix
  | postfix labels {% ([subject, labels], span): Tree.Expression => ({ kind: "hasLabels", subject, labels, span }) %}

postfix ->
    atom
  | postfix "." word           {% ([subject, , name], span): Tree.Expression => ({ kind: "attribute", subject, name, span }) %}
  | postfix "[" expression "]" {% ([subject, , index], span): Tree.Expression => ({ kind: "index", subject, index, span }) %}
  | postfix "[" expression:? ".." expression:? "]"
      {% ([subject, , from, , to], span): Tree.Expression => ({ kind: "slice", subject, from, to, span }) %}

comparisonLink -> comparisonOperator predicate {% build.link %}
predicateLink  -> predicateOperator sum        {% build.link %}
sumLink        -> sumOperator product          {% build.link %}
productLink    -> productOperator power        {% build.link %}
powerLink      -> powerOperator signed         {% build.link %}

comparisonOperator ->
    "="           {% build.operator("=") %}
  | ("<>" | "!=") {% build.operator("<>") %}
  | "<"           {% build.operator("<") %}
  | "<="          {% build.operator("<=") %}
  | ">"           {% build.operator(">") %}
  | ">="          {% build.operator(">=") %}

predicateOperator ->
    "in"            {% build.operator("in") %}
  | "starts" "with" {% build.operator("starts with") %}
  | "ends" "with"   {% build.operator("ends with") %}
  | "contains"      {% build.operator("contains") %}
  | "=~"            {% build.operator("=~") %}

sumOperator ->
    "+" {% build.operator("+") %}
  | "-" {% build.operator("-") %}

productOperator ->
    "*" {% build.operator("*") %}
  | "/" {% build.operator("/") %}
  | "%" {% build.operator("mod") %}

powerOperator -> "^" {% build.operator("^") %}

expressions ->
    expression                 {% list %}
  | expressions "," expression {% append %}

# Operands

atom ->
    literal {% ([value], span): Tree.Expression => ({ kind: "literal", value, span }) %}
  | parameter
  | reference
  | map
  | "(" expression ")" {% onlyIf(isNotNode, second) %}
  | "[" "]"            {% (_, span): Tree.Expression => ({ kind: "list", items: [], span }) %}
  | "[" expression "]" {% onlyIf(isNotComprehension, ([, item], span): Tree.Expression => ({ kind: "list", items: [item], span })) %}
  | "[" expressions "," expression "]"
      {% ([, items, , item], span): Tree.Expression => ({ kind: "list", items: append([items, item]) as Tree.Expression[], span }) %}
  | reference "{" mapProjectionItems:? "}"
      {% ([subject, , items], span): Tree.Expression => ({ kind: "mapProjection", subject, items: items ?? [], span }) %}
  | "case" expression:? caseBranch:+ ("else" expression):? "end"
      {% ([, subject, branches, otherwise], span): Tree.Expression => ({ kind: "case", subject, branches, otherwise, span }) %}
  | functionName "(" distinct expressions:? ")"
      {% ([name, , distinct, args], span): Tree.Expression => ({ kind: "call", name, distinct, args: args ?? [], span }) %}
  | "count" "(" "*" ")" {% (_, span): Tree.Expression => ({ kind: "countRows", span }) %}
  | "[" variable "in" expression where:? (%divider expression):? "]"
      {% ([, variable, , list, where, result], span): Tree.Expression => ({ kind: "comprehension", variable, list, where, result, span }) %}
  | quantifier "(" name "in" expression where ")"
      {% ([quantifier, , variable, , list, where], span): Tree.Expression => ({ kind: "quantifier", quantifier, variable, list, where, span }) %}
  | "reduce" "(" name "=" expression "," name "in" expression %divider expression ")"
      {% ([, , accumulator, , initial, , variable, , list, , step], span): Tree.Expression =>
           ({ kind: "reduce", accumulator, initial, variable, list, step, span }) %}
  | operandPath   {% onlyIf(isWholePattern, ([pattern], span): Tree.Expression => ({ kind: "pattern", pattern, span })) %}
  | shortestPath  {% ([pattern], span): Tree.Expression => ({ kind: "pattern", pattern, span }) %}
  | "[" comprehendedPattern where:? %divider expression "]"
      {% ([, pattern, where, , result], span): Tree.Expression => ({ kind: "patternComprehension", pattern, where, result, span }) %}
  | subqueryMode "{" subquery "}" {% ([mode, , query], span): Tree.Expression => ({ kind: "subquery", mode, query, span }) %}

literal ->
    %number {% ([token]) => build.number(token) %}
  | string
  | "true"  {% () => true %}
  | "false" {% () => false %}
  | "null"  {% () => null %}

string -> %string {% ([token]) => build.string(token) %}

parameter -> %parameter {% ([token]) => build.parameter(token) %}

reference -> %variable {% ([token]) => build.reference(token) %}

functionName -> variable ("." word):* {% onlyIf(isFunctionName, ([head, rest], span) => build.dottedName(head, rest, span)) %}

map -> "{" mapEntries:? "}" {% ([, entries], span): Tree.Expression => ({ kind: "map", entries: entries ?? [], span }) %}

mapEntries ->
    mapEntry                {% list %}
  | mapEntries "," mapEntry {% append %}

mapEntry -> word ":" expression {% ([key, , value]): Tree.MapEntry => ({ key, value }) %}

mapProjectionItems ->
    mapProjectionItem                        {% list %}
  | mapProjectionItems "," mapProjectionItem {% append %}

mapProjectionItem ->
    "." word            {% ([, name], span): Tree.MapProjectionItem => ({ kind: "attribute", name, span }) %}
  | "." "*"             {% (_, span): Tree.MapProjectionItem => ({ kind: "allAttributes", span }) %}
  | word ":" expression {% ([key, , value], span): Tree.MapProjectionItem => ({ kind: "entry", key, value, span }) %}
  | name                {% ([name], span): Tree.MapProjectionItem => ({ kind: "variable", name, span }) %}

caseBranch -> "when" expression "then" expression {% ([, condition, , result]): Tree.CaseBranch => ({ condition, result }) %}

quantifier ->
    "all"    {% () => "all" %}
  | "any"    {% () => "any" %}
  | "none"   {% () => "none" %}
  | "single" {% () => "single" %}

comprehendedPattern ->
    pathWithEdges
  | name "=" pathWithEdges {% ([variable, , pattern], span) => build.namedPattern(variable, pattern, span) %}

subqueryMode ->
    "exists"  {% () => "exists" %}
  | "count"   {% () => "count" %}
  | "collect" {% () => "collect" %}

subquery ->
    query
  | patterns whereClause:? {% ([patterns, where], span) => build.matchQuery(patterns, where, span) %}

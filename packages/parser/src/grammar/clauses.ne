query -> clause:+ unionBranch:* {% ([clauses, unions], span): Tree.Query => ({ clauses, unions, span }) %}

unionBranch -> "union" ("all" | "distinct"):? clause:+ {% ([word, mode, clauses]) => build.unionBranch(word, mode, clauses) %}

clause ->
    optional "match" patterns
      {% ([optional, , patterns], span): Tree.Clause => ({ kind: "match", optional, patterns, span }) %}
  | whereClause
  | "with" projection   {% ([, projection], span) => build.projecting("with", projection, span) %}
  | "return" projection {% ([, projection], span) => build.projecting("return", projection, span) %}
  | "unwind" expression "as" name
      {% ([, list, , variable], span): Tree.Clause => ({ kind: "unwind", list, variable, span }) %}
  | "create" patterns            {% ([, patterns], span): Tree.Clause => ({ kind: "create", patterns, span }) %}
  | "merge" pattern mergeAction:*
      {% ([, pattern, actions], span) => build.merge(pattern, actions, span) %}
  | "set" setItems               {% ([, items], span): Tree.Clause => ({ kind: "set", items, span }) %}
  | "remove" removeItems         {% ([, items], span): Tree.Clause => ({ kind: "remove", items, span }) %}
  | "detach":? "delete" expressions
      {% ([detach, , targets], span): Tree.Clause => ({ kind: "delete", detach: detach !== undefined, targets, span }) %}
  | "call" procedureName arguments:? ("yield" yields):?
      {% ([, procedure, args, yields], span): Tree.Clause => ({ kind: "call", procedure, args, yields, span }) %}
  | optional "call" imports:? "{" query "}" inTransactions:?
      {% ([optional, , imports, , query], span): Tree.Clause => ({ kind: "subquery", optional, imports, query, span }) %}
  | "foreach" "(" name "in" expression %divider clause:+ ")"
      {% ([, , variable, , list, , body], span): Tree.Clause => ({ kind: "foreach", variable, list, body, span }) %}
  | loadCsv

loadCsv -> "load" "csv" ("with" "headers"):? "from" expression "as" name ("fieldterminator" string):?
  {% ([, , headers, , source, , variable, delimiter], span): Tree.Clause =>
       ({ kind: "loadCsv", headers: headers !== undefined, source, variable, delimiter, span }) %}

optional ->
    null       {% () => false %}
  | "optional" {% () => true %}

whereClause -> where {% ([condition], span): Tree.Clause => ({ kind: "where", condition, span }) %}

where -> "where" expression

# Projections

projection -> distinct columns ("order" "by" sortItems):? (("skip" | "offset") expression):? ("limit" expression):?
  {% ([distinct, { star, items }, orderBy, skip, limit]): Tree.Projection =>
       ({ distinct, star, items, orderBy: orderBy ?? [], skip, limit }) %}

distinct ->
    null       {% () => false %}
  | "distinct" {% () => true %}

columns ->
    "*" ("," projectionItems):? {% ([, items]) => ({ star: true, items: items ?? [] }) %}
  | projectionItems             {% ([items]) => ({ star: false, items }) %}

projectionItems ->
    projectionItem                     {% list %}
  | projectionItems "," projectionItem {% append %}

projectionItem -> writtenExpression ("as" alias):?
  {% ([{ expression, text }, alias]): Tree.ProjectionItem => ({ expression, alias, text }) %}

writtenExpression -> expression {% ([expression], span, source) => ({ expression, text: source.slice(span.start, span.end) }) %}

sortItems ->
    sortItem               {% list %}
  | sortItems "," sortItem {% append %}

sortItem ->
    expression ("asc" | "ascending"):? {% ([expression]): Tree.SortItem => ({ expression, descending: false }) %}
  | expression ("desc" | "descending") {% ([expression]): Tree.SortItem => ({ expression, descending: true }) %}

# Updates

mergeAction ->
    "on" "create" "set" setItems {% ([, , , items]): build.MergeAction => ({ on: "create", items }) %}
  | "on" "match" "set" setItems  {% ([, , , items]): build.MergeAction => ({ on: "match", items }) %}

setItems ->
    setItem              {% list %}
  | setItems "," setItem {% append %}

setItem ->
    postfix "." word "=" expression
      {% ([subject, , name, , value], span): Tree.SetItem => ({ kind: "attribute", subject, name, value, span }) %}
  | variable "=" expression
      {% ([variable, , value], span): Tree.SetItem => ({ kind: "attributes", variable, value, replace: true, span }) %}
  | variable "+=" expression
      {% ([variable, , value], span): Tree.SetItem => ({ kind: "attributes", variable, value, replace: false, span }) %}
  | labelItem

removeItems ->
    removeItem                 {% list %}
  | removeItems "," removeItem {% append %}

removeItem ->
    postfix "." word {% ([subject, , name], span): Tree.RemoveItem => ({ kind: "attribute", subject, name, span }) %}
  | labelItem

labelItem -> variable (":" label):+ {% ([variable, labels], span): Tree.SetItem => ({ kind: "labels", variable, labels, span }) %}

# Calls

procedureName -> word ("." word):* {% ([head, rest], span) => build.dottedName(head, rest, span) %}

arguments ->
    "(" ")"             {% () => [] %}
  | "(" expressions ")" {% second %}

yields ->
    "*" {% () => "*" %}
  | yieldItems

yieldItems ->
    yieldItem                {% list %}
  | yieldItems "," yieldItem {% append %}

yieldItem ->
    name           {% ([field]): Tree.YieldItem => ({ field }) %}
  | word "as" name {% ([field, , alias]): Tree.YieldItem => ({ field, alias }) %}

imports ->
    "(" ")"       {% () => [] %}
  | "(" "*" ")"   {% () => "*" %}
  | "(" names ")" {% second %}

# A statement is atomic, so batches leave no trace. Only `on error fail` says what then happens.
inTransactions -> "in" (%number:? "concurrent"):? "transactions" ("of" expression ("row" | "rows")):? ("on" "error" "fail"):?

# openCypher: the shared rules, with any word as a column's name and an arrow that may hold a space.

@include "shared.ne"

alias -> word

arrowHead -> "-" ">"

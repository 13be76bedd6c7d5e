(:City {name string})
(:City) -[:road]-> (:City)

create (a: City) -[:road]-> (b: City)
set a.name = "Wrocław", b.name = "Київ"
return a, b

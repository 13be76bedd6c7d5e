(* Touches the common paths of every stage, so that the command's code cache holds them. *)
(:Author {name string, born int, living bool})
(:Book {title string})
(:Author) -[:wrote]-> (:Book)

create (a: Author) -[:wrote]-> (b: Book), (c: Author), (c) -[:wrote]-> (b)
set a.name = "Ann", a.born = 1950 + 2 * 3, a.living = true, b.title = "Tides"
set c.name = "Cy", c.born = a.born - 1, c.living = false
match (author: Author) -[:wrote]-> (book: Book)
where author.born > 1900 and (author.name = "Ann" or book.title <> "")
return author, book

// What short Cypher programs use beyond authors.q.
CREATE (:Author {name: 'Ann', born: 1956})-[:WROTE {year: 1990}]->(:Book {title: 'Tides'});

MATCH (author:Author)-[:WROTE]->(book:Book)
RETURN author.name AS name, count(book) AS books
ORDER BY name

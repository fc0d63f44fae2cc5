format: 1
clauses: 721 items

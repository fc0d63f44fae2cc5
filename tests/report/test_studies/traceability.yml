format: 1
clauses: 722 items

"""Sets the statements of a book against the clauses of a rule set."""

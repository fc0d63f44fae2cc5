"""Reasoning about clauses: terms, cells, intervals, algebra, roots and samples."""

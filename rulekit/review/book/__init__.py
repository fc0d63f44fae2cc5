"""Reads a user's own copy of a rule book, and sets its formulas against a rule set's."""

"""The one meaning of a clause, from which evaluation, proof, search and lint all derive."""

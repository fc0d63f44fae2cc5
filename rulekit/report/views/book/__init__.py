"""The check of a rule set against a user's book, and quotations from that book."""

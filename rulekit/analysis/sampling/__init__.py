"""Draws whole designs that can be built: at random, of one kind, or aimed at a case."""

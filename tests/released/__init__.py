"""The two promises: files stored with release 0.1.0 still open, and programs written against it still work.

Nothing in `stored/`, nor `interface.json`, may be edited to make a test pass. The tests use only what that
release documents, so they also pass on it. `copies-and-stamps.tar.xz` holds a user's copy of its rule sets
and vocabulary, and its stamps of every clause.
"""

"""A reader for each kind of file. Each gives passages, with equations as LaTeX."""

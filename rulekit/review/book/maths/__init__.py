"""From equations as they are typeset to statements in the formula language."""

"""What a user can change in the look of a written report."""

from dataclasses import dataclass
from pathlib import Path

from rulekit.files.inputs import note_input


@dataclass(frozen=True)
class Options:
    template: Path | None = None  # a Jinja template, or a folder of them, in place of the built-in ones
    word_styles: Path | None = None  # a Word file whose styles, page size, header and footer are used

    def __post_init__(self) -> None:
        # They are inputs even where the format that is written does not read them.
        for path in filter(None, (self.template, self.word_styles)):
            note_input(path)

"""Puts the labels of the form in place of a file's keys, which a user of the workbench never sees."""

import re
from html import escape, unescape

from rulekit.design.importers.gearbox.form import own_title
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Quantity, Vocabulary

_UNSAID = ("stages", "meshes", "shafts", "modes", "ports", "inputs", "outputs", "unread", "project")


def quantity_of(key: str, vocabulary: Vocabulary) -> Quantity | None:
    name = Reference.of(key).name
    labelled = (item for item in vocabulary.inputs.values() if "." in key and key in item.labels)
    return next(labelled, None) or own_title(name) or vocabulary.entries.get(name)


def label_of(key: str, vocabulary: Vocabulary) -> str:
    *path, name = key.split(".")
    quantity = quantity_of(key, vocabulary)
    # The first step names a kind of part wherever a user's name for one follows it.
    owners = path[1:] if quantity and path[1:] and path[0] != "given" else path
    title = quantity.title if quantity else name.replace("_", " ").capitalize()
    return ", ".join([title, *(step for step in owners if step not in _UNSAID)])


def value_of(text: str) -> str:
    return {"true": "yes", "false": "no"}.get(text, text.replace("_", " "))


def message_in_words(text: str, vocabulary: Vocabulary) -> str:
    def labelled(found: re.Match[str]) -> str:
        return f"'{label_of(found[1], vocabulary)}'" if quantity_of(found[1], vocabulary) else found[0]

    text = re.sub(r"'([^']+\.[^'. ]+|n_in|P)'(?: \([^()]*\))?", labelled, text)
    first, _, rest = text.partition(" ")
    is_key = rest.startswith(("is ", "cannot ", "does ", "holds ")) and quantity_of(first, vocabulary)
    return f"{label_of(first, vocabulary)} {rest}" if is_key else text


def page_in_words(html: str, vocabulary: Vocabulary) -> str:
    """Return a part of a report with each key, which reports set as code, as the label of its field."""

    def labelled(found: re.Match[str]) -> str:
        key, colon, value = unescape(found[1]).partition(": ")
        if not (quantity := quantity_of(key, vocabulary)):
            return found[0]
        unit = f" {quantity.unit}" if colon and quantity.unit else ""
        return escape(f"{label_of(key, vocabulary)}{colon}{value_of(value)}{unit}")

    return re.sub("<code>([^<]*)</code>", labelled, html).replace(">Enter in the file<", ">Values<")

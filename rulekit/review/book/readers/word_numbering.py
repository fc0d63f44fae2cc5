"""The numbers that Word puts before paragraphs by itself."""

import re

from lxml.etree import _Element as Element

from rulekit.review.book.readers.equations import attribute, child, name_of

_LEVELS = 9


def _by_id(root: Element | None, kind: str, key: str) -> dict[str | None, Element]:
    return {attribute(item, key): item for item in (() if root is None else root) if name_of(item) == kind}


def whole(text: str | None, default: int = 0) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,6}", text) else default


class Numbering:
    def __init__(self, numbering: Element | None, styles: Element | None) -> None:
        self._lists = _by_id(numbering, "num", "numId")
        self._schemes = _by_id(numbering, "abstractNum", "abstractNumId")
        self._styles = _by_id(styles, "style", "styleId")
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str | None, int]] = set()

    def is_heading(self, paragraph: Element) -> bool:
        names = (attribute(child(owner, "name")) or "" for owner in self._owners(paragraph))
        outline = whole(self._setting(paragraph, "outlineLvl"), _LEVELS)
        return outline < _LEVELS or any(name.lower().startswith("heading") for name in names)

    def label(self, paragraph: Element) -> str:
        """Count a paragraph, and return its number as Word shows it."""
        list_id = self._setting(paragraph, "numPr", "numId")
        if list_id is None or list_id not in self._lists:
            return ""
        scheme = attribute(child(self._lists[list_id], "abstractNumId"))
        overrides = _by_id(self._lists[list_id], "lvlOverride", "ilvl")
        levels = _by_id(self._schemes.get(scheme), "lvl", "ilvl")
        levels |= {key: own for key, item in overrides.items() if (own := child(item, "lvl")) is not None}
        style = attribute(child(paragraph, "pPr", "pStyle"))
        linked = (
            key for key, level in levels.items() if style and attribute(child(level, "pStyle")) == style
        )
        depth = whole(self._setting(paragraph, "numPr", "ilvl") or next(linked, None))

        def setting(level: int, name: str) -> str | None:
            return attribute(child(levels.get(str(level)), name))

        counts = {level: count for level, count in self._counts.get(scheme, {}).items() if level <= depth}
        for level in range(min(depth, _LEVELS) + 1):
            restart = attribute(child(overrides.get(str(level)), "startOverride"))
            if restart and (list_id, level) not in self._begun:
                counts[level] = whole(restart)
            elif level not in counts:
                counts[level] = whole(setting(level, "start"))
            elif level == depth:
                counts[level] += 1
            self._begun.add((list_id, level))
        self._counts[scheme] = counts

        def shown(found: re.Match[str]) -> str:
            level = int(found[1]) - 1
            count, is_letter = counts.get(level, 0), "Letter" in (setting(level, "numFmt") or "")
            return chr(ord("a") + (count - 1) % 26) if is_letter else str(count)

        if setting(depth, "numFmt") in ("bullet", "none"):
            return ""
        return re.sub("%([1-9])", shown, (setting(depth, "lvlText") or "")[:100])

    def _owners(self, paragraph: Element) -> list[Element]:
        """Return a paragraph, its style, and the styles that this is based on."""
        owners, name = [paragraph], attribute(child(paragraph, "pPr", "pStyle"))
        while name and name in self._styles and len(owners) < 20:
            owners.append(self._styles[name])
            name = attribute(child(owners[-1], "basedOn"))
        return owners

    def _setting(self, paragraph: Element, *path: str) -> str | None:
        values = (attribute(child(owner, "pPr", *path)) for owner in self._owners(paragraph))
        return next((value for value in values if value is not None), None)

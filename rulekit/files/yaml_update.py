"""Changes the values of a YAML text, and keeps its comments, its order and its other keys."""

import re
from contextlib import suppress
from difflib import SequenceMatcher
from io import StringIO
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.tag import Tag

from rulekit.files.errors import InputError
from rulekit.files.yaml_file import parse_yaml, plainly_spaced

_MOST_PASSES = 4  # a section that merges a changed one gets its own value back in the next pass


class _TextResolver(VersionedResolver):
    """Reads and writes every scalar as text, as `parse_yaml` does, so that `4.10` stays `4.10`."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is ScalarNode and value not in ("", "~", "null", "<<"):
            return Tag(suffix="tag:yaml.org,2002:str")
        return super().resolve(kind, value, implicit)


def updated_yaml(text: str, wanted: dict[str, Any], file: str = "") -> str:
    """Return a text that reads as `wanted`, whose scalars are text or None. What is equal is left alone."""
    if _is_same(parse_yaml(text, file).data, wanted):
        return text
    source = edited = plainly_spaced(text.replace("\r\n", "\n"))
    with suppress(YAMLError):
        for _ in range(_MOST_PASSES):
            edited = _edited(edited, wanted)
            for result in _with_lost_comments(source, edited):
                if _is_same(parse_yaml(result, file).data, wanted):
                    return result.replace("\n", "\r\n") if "\r\n" in text else result
    raise InputError("cannot be changed without loss", file=file, fix="Change it in a text editor")


def _edited(text: str, wanted: dict[str, Any]) -> str:
    editor, stream = YAML(), StringIO()
    editor.Resolver, editor.preserve_quotes, editor.width = _TextResolver, True, 4096
    if not re.search(r"(?m)^- ", text):
        editor.indent(mapping=2, sequence=4, offset=2)
    editor.dump(_updated(editor.load(text), wanted, set()), stream)
    return stream.getvalue()


def _is_same(first: Any, second: Any) -> bool:
    """Compare two values. The order of named sections counts, as it may be the order of a sequence."""
    if isinstance(first, dict) and isinstance(second, dict):
        sections = [[key for key in own if isinstance(own[key], dict)] for own in (first, second)]
        return (
            first.keys() == second.keys()
            and sections[0] == sections[1]
            and all(_is_same(first[key], second[key]) for key in first)
        )
    return bool(first == second)


def _updated(node: Any, wanted: Any, seen: set[int]) -> Any:
    is_alias = id(node) in seen  # changing it would change its anchor too
    seen.add(id(node))
    if is_alias and _is_same(node, wanted):
        return node
    if isinstance(node, CommentedMap) and isinstance(wanted, dict) and not is_alias:
        return _updated_mapping(node, wanted, seen)
    if isinstance(node, CommentedSeq) and isinstance(wanted, list) and not is_alias:
        while len(node) > len(wanted):
            del node[next((at for at, item in enumerate(node) if item not in wanted), len(node) - 1)]
        for at, item in enumerate(wanted):
            if at == len(node):
                node.append(_fresh(item))
            elif (new := _updated(node[at], item, seen)) is not node[at]:
                node[at] = new
        return node
    return node if _is_same(node, wanted) else _fresh(wanted)


def _updated_mapping(node: CommentedMap, wanted: dict[str, Any], seen: set[int]) -> Any:
    for key in [key for key in node if key not in wanted]:
        if any(key in merged for merged in node.merge):
            return _fresh(wanted)
        del node[key]
    for key, value in wanted.items():
        if key not in node:
            node[key] = _fresh(value)
        elif (new := _updated(node[key], value, seen)) is not node[key]:
            node[key] = new
    if not _is_same(node, wanted):
        for key in wanted:
            node.move_to_end(key)
    return node


def _fresh(value: Any) -> Any:
    if isinstance(value, dict):
        return CommentedMap((key, _fresh(inner)) for key, inner in value.items())
    if isinstance(value, list):
        items = CommentedSeq(map(_fresh, value))
        if not any(isinstance(item, dict | list) for item in value):
            items.fa.set_flow_style()
        return items
    return value


def _comments(text: str) -> dict[int, str]:
    """Return each comment by the index of its line."""
    letters = list(text)
    for token in yaml.scan(text):
        if isinstance(token, yaml.ScalarToken):
            for at in range(token.start_mark.index, token.end_mark.index):
                letters[at] = "x" if letters[at] == "#" else letters[at]
    lines = zip(text.split("\n"), "".join(letters).split("\n"), strict=True)
    return {at: line[bare.index("#") :].rstrip() for at, (line, bare) in enumerate(lines) if "#" in bare}


def _with_lost_comments(old: str, new: str) -> tuple[str, str]:
    """Return the new text with the comments that went with removed keys: in their place, and at the end."""
    kept = set(_comments(new).values())
    lost = {at: comment for at, comment in _comments(old).items() if comment not in kept}
    if not lost:
        return new, new
    lines, merged = new.split("\n"), []
    for _, start, end, new_start, new_end in SequenceMatcher(None, old.split("\n"), lines).get_opcodes():
        merged += [*(lost[at] for at in range(start, end) if at in lost), *lines[new_start:new_end]]
    return "\n".join(merged), new + "\n".join(lost.values()) + "\n"

"""A gearbox file: stages in series, read as one design for each mesh."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from rulekit.design.importers.gearbox_sections import Section
from rulekit.design.importers.gearbox_stages import GEARS, WORKED_OUT, Stage, mesh_inputs, read_stage
from rulekit.design.loading import DesignLike, design_from, load_members
from rulekit.design.members import Assembly, Member
from rulekit.design.model import Design
from rulekit.files.bundled import COMPARISONS
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import YamlFile, read_yaml
from rulekit.library.vocabulary import Vocabulary, load_vocabulary

GEARBOXES = COMPARISONS / "gearboxes"
MAX_STAGES = 12
_ABOUT = ("format", "name", "example", "project")
_NO_LOSSES = "The whole power passes through each stage: losses and power take-offs are not deducted."
_PLANETS = "The planets share the load equally, apart from the load sharing factor of each rule set."


def load_meshes(design: DesignLike | Assembly, vocabulary: Vocabulary | None = None) -> list[Design]:
    """One design for a plain design file, and one for each mesh of a gearbox."""
    return load_assembly(design, vocabulary).designs


def load_assembly(design: DesignLike | Assembly, vocabulary: Vocabulary | None = None) -> Assembly:
    """A gearbox or a plain design: a file, a shipped example's name, or a mapping shaped like the file."""
    if isinstance(design, Design | Assembly):
        return Assembly.of(design)
    vocabulary = vocabulary or load_vocabulary()
    document = YamlFile("", dict(design)) if isinstance(design, Mapping) else _yaml_at(design)
    return (document and assembly_in(document, vocabulary)) or load_members(design, vocabulary)


def assembly_in(document: YamlFile, vocabulary: Vocabulary) -> Assembly | None:
    """None for a file that has no stages."""
    is_of_gears = {"P", "n_1", "z", "planets"} <= set(vocabulary.inputs)
    if is_of_gears and isinstance(document.data, dict) and "stages" in document.data:
        return _gearbox(Section(document, (), document.data), vocabulary)
    return None


def bundled_gearboxes() -> list[str]:
    return sorted(path.stem for path in GEARBOXES.glob("*.yaml"))


def _yaml_at(name: str | Path) -> YamlFile | None:
    path = Path(name)
    if not path.is_file() and str(name) in bundled_gearboxes():
        path = GEARBOXES / f"{name}.yaml"
    return read_yaml(path) if path.is_file() and path.suffix.lower() in (".yaml", ".yml") else None


def _gearbox(top: Section, vocabulary: Vocabulary) -> Assembly:
    elsewhere = {
        name: "State it under each gear" if quantity.each else "State it in its stage"
        for name, quantity in vocabulary.inputs.items()
    }
    top.allow(
        {*_ABOUT, "P", "n_in", "stages", "given", *mesh_inputs(vocabulary, shafts=False)},
        elsewhere | WORKED_OUT,
    )
    power = float(top.required("P", vocabulary.inputs["P"]))
    speed = float(top.required("n_in", vocabulary.inputs["n_1"].model_copy(update={"title": "Input speed"})))
    stages = list(_stages(top, speed, vocabulary))
    _check_given(top, {gear for stage in stages for gear in stage.teeth})
    name = str(top.data.get("name") or Path(top.document.file).stem or "Gearbox")
    members = [
        _member(top, stage, pair, _worked_out(stage, pair, power, stage is stages[0]), vocabulary)
        for stage in stages
        for pair in stage.pairs
    ]
    named = (
        replace(mesh, design=replace(mesh.design, name=f"{name}: {mesh.design.name}")) for mesh in members
    )
    output = stages[-1].motion.output_speed
    facts = (
        ("Power", f"{power:.10g} kW"),
        ("Input speed", f"{speed:.10g} rpm"),
        ("Output speed", f"{output:.5g} rpm"),
        ("Overall ratio", f"{speed / output:.5g} : 1" if speed >= output else f"1 : {output / speed:.5g}"),
    )
    is_planetary = any(stage.planets for stage in stages)
    return Assembly(name, tuple(named), facts, (_NO_LOSSES, _PLANETS) if is_planetary else (_NO_LOSSES,))


def _stages(top: Section, speed: float, vocabulary: Vocabulary) -> Iterator[Stage]:
    if not isinstance(top.data["stages"], dict) or not 0 < len(top.data["stages"]) <= MAX_STAGES:
        fix = "Give each a name, as in 'first:', with its keys indented below, from the input to the output"
        raise top.error("stages", f"'stages' must hold 1 to {MAX_STAGES} named stages", fix)
    listed = top.child("stages")
    for name in listed.data:
        if "." in str(name):
            raise listed.error(name, f"the name of the stage '{name}' holds a full stop", "Rename it")
        stage = read_stage(listed.child(name), speed, vocabulary)
        _check_given(stage.section, set(stage.teeth))
        for pair in stage.pairs:
            _check_given(stage.section.child("-".join(pair)), set(pair))
        speed = stage.motion.output_speed
        yield stage


def _check_given(section: Section, gears: set[str]) -> None:
    for key, _, line in section.child("given").leaves():
        if wrong := set(key.split(".")) & {*GEARS, "pinion", "wheel"} - gears:
            problem = f"the given '{key}' names the {min(wrong)}, and there is no such gear here"
            raise InputError(
                problem, file=section.document.file, place=line, fix=f"Use {', '.join(sorted(gears))}"
            )


def _member(
    top: Section, stage: Stage, pair: tuple[str, str], data: dict[str, object], vocabulary: Vocabulary
) -> Member:
    parts = stage.parts(pair)
    small, large = parts.values()
    levels = (top, stage.section, stage.section.child("-".join(pair)))
    label = f"{stage.name}, {'–'.join(pair)}" if len(stage.pairs) > 1 else stage.name
    where = f"({label}: the pinion is the {small})"
    keys, places = {}, {}
    for name, quantity in vocabulary.inputs.items():
        homes = {f"{part}.{name}": stage.section.child(gear) for part, gear in parts.items()}
        if not quantity.each:
            # A key that no level states belongs to the stage, unless each of its meshes needs its own.
            default = levels[2] if name == "a" and "idler" in stage.teeth else stage.section
            homes = {name: next((level for level in reversed(levels) if name in level), default)}
        for full, home in homes.items() if name not in WORKED_OUT else ():
            keys[full], places[full] = home.key(name), f"line {home.line(name)} {where}"
            if name in home:
                data[full] = home.data[name]
    places |= {part: f"line {stage.section.line(gear)} {where}" for part, gear in parts.items()}
    places[""] = f"line {stage.section.line()} {where}"
    for level in levels:
        for key, value, line in level.child("given").leaves():
            pieces = [{small: "pinion", large: "wheel"}.get(piece, piece) for piece in key.split(".")]
            if not set(pieces) & set(GEARS):
                full = ".".join(("given", *pieces))
                data[full], keys[full], places[full] = value, level.key(f"given.{key}"), f"line {line}"
    about = {name: top.data[name] for name in _ABOUT if name in top}
    lines = {name: top.line(name) for name in about}
    design = design_from({**about, **data}, vocabulary, top.document.file, {**lines, **places})
    title = f"{stage.name}, {small} (pinion) and {large} (wheel)"
    design = replace(design, name=title, warnings=(*design.warnings, *stage.warnings))
    return Member(design, label, stage.name, stage.motion.share, parts, keys)


def _worked_out(stage: Stage, pair: tuple[str, str], power: float, is_first: bool) -> dict[str, object]:
    parts = stage.parts(pair)
    data: dict[str, object] = {"P": power * stage.motion.share, "n_1": stage.motion.speeds[parts["pinion"]]}
    for part, gear in parts.items():
        if gear in ("planet", "idler"):
            data[f"{part}.duty"] = "idler"  # each of its flanks is loaded once in a turn
        elif stage.planets:
            data[f"{part}.meshes"] = stage.planets
    if "idler" in stage.teeth:
        (third,) = set(stage.teeth) - set(parts.values())
        data["third_gear_teeth"] = stage.teeth[third]
    if parts["wheel"] == "ring":
        data["internal"] = "true"
    if not is_first:
        data["reduction"] = "secondary"
    return data

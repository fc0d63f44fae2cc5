"""Reads the operating modes of a gearbox: what drives it, what it drives, and which clutches are engaged."""

from dataclasses import dataclass

from rulekit.design.importers.gearbox.sections import Section, choice_of
from rulekit.design.importers.gearbox.shafts import DRIVE, LOAD_KEYS
from rulekit.design.importers.gearbox.stages import INPUT, OUTPUT
from rulekit.design.importers.gearbox.train import Train
from rulekit.library.vocabulary import Quantity, Vocabulary

MAX_MODES = 20
AHEAD, ASTERN = "ahead", "astern"
_DIRECTION = choice_of("direction of the propeller shaft", (AHEAD, ASTERN))
_SIGNED_SPEED = Quantity(title="Speed", unit="rpm")


@dataclass(frozen=True)
class Port:
    """A shaft by which power enters or leaves the gearbox."""

    shaft: str
    is_input: bool
    section: Section
    power: float | None = None
    speed: float | None = None


@dataclass(frozen=True)
class Operation:
    section: Section  # the whole file, if it lists no modes
    ports: tuple[Port, ...]  # the inputs come first
    engaged: tuple[str, ...]
    direction: str
    hours: float | None

    @property
    def name(self) -> str:
        return self.section.name

    @property
    def lead(self) -> str:
        """The words that open a message about this mode."""
        return f"in mode '{self.name}', " if self.name else ""


def operation_keys(top: Section) -> set[str]:
    """Return the keys that say how a gearbox is driven, and that may stand at the top of this file."""
    if "stages" in top.data:
        return {"P", "n_in"}
    return set() if "modes" in top.data else {"inputs", "outputs", "engaged"}


def read_modes(train: Train, vocabulary: Vocabulary) -> list[Operation]:
    top = train.top
    if "modes" not in top.data:
        return [_operation(train, top, vocabulary)]
    sections = top.named("modes", MAX_MODES, "Give each a name, with its keys indented below")
    own = {"P", "n_in"} if train.in_series else {"inputs", "outputs", "engaged"}
    fixed = dict.fromkeys(vocabulary.inputs, "It is the same in every mode. State it outside the modes")
    for section in sections:
        misplaced = fixed | LOAD_KEYS | {"life_hours": "Call the running time of a mode hours"}
        misplaced |= dict.fromkeys(("n", "n_1"), "State the input speed as n_in") if train.in_series else {}
        section.allow({*own, *DRIVE, "service", "direction", "hours", "ice", "given"}, misplaced)
    timed = [section for section in sections if "hours" in section]
    for section in (section for section in sections if timed and "hours" not in section):
        problem = f"the mode '{section.name}' has no hours, but '{timed[0].name}' has"
        raise section.own_error(problem, "State hours for every mode, or for none")
    if timed and "spectrum" in top:
        raise timed[0].error("hours", "the life follows from the hours of the spectrum", "Remove hours")
    levels = (top, *(level for mesh in train.meshes for level in mesh.levels))
    for level in (level for level in levels if timed and "life_hours" in level):
        raise level.error("life_hours", "the life follows from the hours of the modes", "Remove life_hours")
    return [_operation(train, section, vocabulary) for section in sections]


def _operation(train: Train, section: Section, vocabulary: Vocabulary) -> Operation:
    ports = _ends(train, section, vocabulary) if train.in_series else _ports(train, section, vocabulary)
    if train.clutches and "engaged" not in section.data:
        fix = "Add 'engaged: [NAME, NAME]', or 'engaged: []' if all are open"
        raise section.own_error(f"'{section.key('engaged')}' (the engaged clutches) is missing", fix)
    return Operation(
        section,
        ports,
        tuple(section.references("engaged", train.clutches, "clutch")),
        str(section.optional("direction", _DIRECTION) or AHEAD),
        section.number("hours", vocabulary.inputs["life_hours"]),
    )


def _ends(train: Train, section: Section, vocabulary: Vocabulary) -> tuple[Port, ...]:
    def stated(name: str, quantity: Quantity) -> float:
        home = train.top if name not in section and name in train.top else section
        return float(home.required(name, quantity))

    power = stated("P", vocabulary.inputs["P"])
    speed = stated("n_in", vocabulary.inputs["n_1"].model_copy(update={"title": "Input speed"}))
    return Port(INPUT, True, section, power, speed), Port(OUTPUT, False, section)


def _ports(train: Train, section: Section, vocabulary: Vocabulary) -> tuple[Port, ...]:
    central = [name for name in train.shafts if name not in train.carriers]
    ports: dict[str, Port] = {}
    for key, is_input in (("inputs", True), ("outputs", False)):
        if not (names := section.references(key, central, "shaft")):
            fix = f"Name the shafts by which the power {'enters' if is_input else 'leaves'}"
            raise section.error(key, f"'{section.key(key)}' is missing", fix)
        entries = section.data[key] if isinstance(section.data[key], dict) else {}
        listed = Section(
            section.document, (*section.path, key), {str(name): entries[name] for name in entries}
        )
        for own in map(listed.child, names):
            if own.name in ports:
                raise own.own_error(f"'{own.name}' is both an input and an output", "Give its net power once")
            misplaced = dict.fromkeys(("n_1", "n_in"), "Call the speed of a shaft n")
            own.allow({"P", "n", *(DRIVE if is_input else ())}, misplaced)
            power, speed = own.number("P", vocabulary.inputs["P"]), own.number("n", _SIGNED_SPEED)
            if speed == 0:
                raise own.error("n", "a stationary shaft cannot transmit power", "Leave it out of this mode")
            ports[own.name] = Port(own.name, is_input, own, power, speed)
    return tuple(ports.values())

"""Several designs that one file describes and one load drives."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from rulekit.design.model import Design
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Scalar

Changes = Mapping[str, Scalar | None]  # None leaves a key out


@dataclass(frozen=True)
class Member:
    design: Design
    label: str = ""  # nothing where the file is one plain design
    group: str = ""  # members of a group share parts, so they are changed together
    share: float = 1.0  # its load over the assembly's
    parts: Mapping[str, str] = field(default_factory=dict)  # what the file calls each part
    keys: Mapping[str, str] = field(default_factory=dict)  # where the file holds, or would hold, each input
    mesh: str = ""  # the file's name for it. Members with one mesh differ only in how it is driven
    mode: str = ""  # nothing where the file lists no modes
    drive: str = ""  # the input whose prime mover it is rated for, where it carries the power of unlike ones

    def key(self, name: str) -> str:
        return self.keys.get(name, name)

    def part(self, name: str) -> str:
        """Return the file's word for the part of `part.x`."""
        part = Reference.of(name).part
        return self.parts.get(part, part)


@dataclass(frozen=True)
class ShaftLoad:
    name: str
    speed: float | None  # rpm; negative if it turns backwards, and None if open clutches leave it free
    torque: float  # N·m: the most that it carries
    role: str  # input, output or nothing
    power: float  # kW: what enters or leaves the assembly by it


@dataclass(frozen=True)
class PowerPath:
    name: str
    kind: str  # mesh, bevel, worm, carrier, clutch or open clutch
    start: str
    end: str
    power: float  # kW from the shaft `start` to the shaft `end`; negative the other way


@dataclass(frozen=True)
class Mode:
    """One way of running an assembly. Every mode of an assembly has the same shafts and paths."""

    name: str
    direction: str
    hours: float | None
    power: float  # kW of all its inputs together
    shafts: tuple[ShaftLoad, ...]
    paths: tuple[PowerPath, ...]


@dataclass(frozen=True)
class Unrated:
    """A mesh that is not rated, or not in every mode. Its assembly cannot pass."""

    mesh: str
    reason: str

    def __str__(self) -> str:
        return f"'{self.mesh}' is not rated: {self.reason}."


@dataclass(frozen=True)
class Assembly:
    name: str
    members: tuple[Member, ...]
    facts: tuple[tuple[str, str], ...] = ()  # of the whole, each with its label
    assumptions: tuple[str, ...] = ()  # made in sharing out the load
    modes: tuple[Mode, ...] = ()
    unrated: tuple[Unrated, ...] = ()
    power: float | None = None  # of the mode with most; the members' shares are of this
    ratio: float | None = None  # input speed over output speed, in that mode

    @classmethod
    def of(cls, design: "Design | Assembly") -> "Assembly":
        return design if isinstance(design, Assembly) else cls(design.name, (Member(design),))

    @property
    def designs(self) -> list[Design]:
        return [member.design for member in self.members]

    @property
    def separate_designs(self) -> list[Design]:
        """The designs, to be rated away from the assembly. None can pass if the assembly cannot."""
        return [
            replace(design, partly_rated=bool(self.unrated) or design.partly_rated) for design in self.designs
        ]

    @property
    def groups(self) -> list[str]:
        return list(dict.fromkeys(member.group for member in self.members))

    @property
    def fingerprint(self) -> str:
        prints = [design.fingerprint for design in self.designs]
        return prints[0] if len(prints) == 1 else hashlib.sha256(" ".join(prints).encode()).hexdigest()[:16]

    def member(self, number: int | None) -> Member:
        """Return a member by its number from 1, which must be given where there are several."""
        count = len(self.members)
        if number not in range(1, count + 1) and (count > 1 or number is not None):
            listed = "; ".join(
                f"{at} for {member.label or self.name}" for at, member in enumerate(self.members, 1)
            )
            fix = f"Pick it by number with --mesh, or 'mesh' in a study or in Python: {listed}"
            raise InputError("this takes one mesh of the file", fix=fix)
        return self.members[(number or 1) - 1]

    def load(self, name: str) -> float | None:
        if self.power is not None:
            return self.power
        first = self.members[0]
        value = first.design.inputs.get(name)
        return None if value is None else float(value) / first.share

    def with_keys(self, changes: Changes) -> "Assembly":
        """Return a copy with some keys of the file changed. They must not alter how the load is shared."""

        def changed(member: Member) -> Member:
            names = {key: name for name, key in member.keys.items()}
            own = {names[key]: changes[key] for key in changes if key in names} if names else changes
            return replace(member, design=member.design.with_inputs(own)) if own else member

        return replace(self, members=tuple(map(changed, self.members)))

"""How the teeth of each gear are loaded, in each mode and over all the modes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from rulekit.design.importers.gearbox.flow import Flow
from rulekit.design.importers.gearbox.modes import ASTERN
from rulekit.design.importers.gearbox.sections import quoted
from rulekit.design.importers.gearbox.train import CYLINDRICAL, Gear, Mesh, Train

DUTIES = ("one_way", "reversing", "idler")  # mildest first
FLANKS = (True, False)  # by whether the torque on the gear is positive


@dataclass(frozen=True)
class Duties:
    train: Train
    flows: Sequence[Flow]

    def on_flank(self, gear: Gear, flow: Flow, flank: bool) -> list[Mesh]:
        """Return the meshes that load one flank of a gear in a mode."""
        loaded = (mesh for mesh in self.train.meshes_of(gear) if flow.loads[mesh])
        return [mesh for mesh in loaded if (flow.torque_on(gear, mesh) > 0) == flank]

    def duty(self, gear: Gear, flow: Flow) -> str:
        if all(self.on_flank(gear, flow, flank) for flank in FLANKS):
            return "idler"
        return "reversing" if all(self._modes_on(gear, flank) for flank in FLANKS) else "one_way"

    def loadings(self, gear: Gear, flow: Flow) -> int:
        """Return how often the more loaded flank of a gear is loaded in one turn."""
        return max(
            sum(self._contacts(gear, mesh) for mesh in self.on_flank(gear, flow, flank)) for flank in FLANKS
        )

    def life_hours(self, mesh: Mesh, flow: Flow) -> float:
        """Return the hours in one mode that give each loaded flank its load cycles of all the modes.

        If every mode passes for all those cycles, the modes together do no more damage than is allowed.
        """
        hours = [Fraction(flow.operation.hours or 0)]
        for gear in mesh.gears:
            flank = flow.torque_on(gear, mesh) > 0
            turns = sum(
                Fraction(other.operation.hours or 0)
                * other.rolling_speed(gear, own)
                * self._contacts(gear, own)
                for other in self.flows
                for own in self.on_flank(gear, other, flank)
            )
            hours.append(turns / (flow.rolling_speed(gear, mesh) * self.loadings(gear, flow)))
        return float(f"{float(max(hours)):.7g}")

    def third_gear(self, mesh: Mesh, flow: Flow) -> Gear | None:
        """Return the gear on the far side of an idler that runs between just two gears."""
        for gear in mesh.parts.values():
            loaded = [own for flank in FLANKS for own in self.on_flank(gear, flow, flank)]
            if self.duty(gear, flow) == "idler" and len(loaded) == 2:
                return next(
                    mate for own in loaded if own is not mesh for mate in own.gears if mate is not gear
                )
        return None

    def is_astern_only(self, mesh: Mesh) -> bool:
        return all(flow.operation.direction == ASTERN for flow in self.flows if flow.loads[mesh])

    def reversals(self) -> Iterator[str]:
        """Yield sentences on the gears that are rated as reversing, with the size of the reversed load."""
        alike: dict[str, list[str]] = {}
        rated = (mesh for mesh in self.train.meshes if mesh.kind == CYLINDRICAL)
        for gear, mesh in {gear: own for own in rated for gear in own.gears}.items():
            loaded = (flow for flank in FLANKS for flow in self._modes_on(gear, flank))
            if not any(self.duty(gear, flow) == "reversing" for flow in loaded):
                continue
            lesser, greater = sorted(
                FLANKS, key=lambda flank: (self._greatest(gear, flank), self._hours(gear, flank))
            )
            names = [flow.operation.name for flow in self._modes_on(gear, lesser)]
            part = float(self._greatest(gear, lesser) / self._greatest(gear, greater))
            time = f", for {hours:.10g} h" if (hours := self._hours(gear, lesser)) else ""
            name = f"the {gear.name} of '{mesh.group}'" if self.train.in_series else f"'{gear.name}'"
            load = f"mode{'s' * (len(names) > 1)} {quoted(names)}, at up to {100 * part:.0f} %"
            alike.setdefault(f"{load} of the greatest tooth force{time}", []).append(name)
        for load, gears in alike.items():
            yield (
                f"Rated as reversing: {', '.join(gears)}. The other flanks are loaded in {load}. "
                "The rules mean this duty for an occasional part load."
                " If the reversed load is more than that, agree the duty with the society."
            )

    def _modes_on(self, gear: Gear, flank: bool) -> list[Flow]:
        return [flow for flow in self.flows if self.on_flank(gear, flow, flank)]

    def _hours(self, gear: Gear, flank: bool) -> float:
        return sum(flow.operation.hours or 0 for flow in self._modes_on(gear, flank))

    def _greatest(self, gear: Gear, flank: bool) -> Fraction:
        loads = (flow.loads[mesh] for flow in self.flows for mesh in self.on_flank(gear, flow, flank))
        return max(map(abs, loads))

    def _contacts(self, gear: Gear, mesh: Mesh) -> int:
        return 1 if self.train.is_planet(gear) else mesh.planets or 1

"""Carries a gearbox's load spectrum and ice loads to one mesh."""

from collections.abc import Iterable, Iterator, Mapping

from rulekit.design.importers.gearbox.flow import Flow
from rulekit.design.importers.gearbox.sections import Section
from rulekit.design.importers.gearbox.train import Mesh
from rulekit.design.input_tables import read_rows
from rulekit.files.errors import InputError
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Vocabulary

_WORKED_OUT = ("ratio", "share")


def spectrum_of(top: Section, modes: int, vocabulary: Vocabulary) -> Rows | None:
    """Return the spectrum of a gearbox, in the power of all its inputs and the speed of the first."""
    if "spectrum" not in top:
        return None
    if modes > 1:
        fix = "Give each mode its hours and remove the spectrum, or describe one mode with the spectrum"
        raise top.error("spectrum", "a spectrum cannot be shared out among several modes", fix)
    typed = top.data["spectrum"]
    if isinstance(typed, list | tuple) and all(isinstance(row, Mapping) for row in typed):
        typed = [{"n_1" if key in ("n", "n_in") else key: row[key] for key in row} for row in typed]
    try:
        return read_rows(typed, "spectrum", vocabulary)
    except InputError as error:
        raise top.error("spectrum", error.problem, error.fix) from None


def mesh_spectrum(spectrum: Rows, mesh: Mesh, flow: Flow) -> Rows:
    speed = flow.rolling_speed(mesh.parts["pinion"], mesh)
    return spectrum.scaled(P=float(flow.mesh_power(mesh) / flow.power), n_1=float(speed / flow.speed))


def stated_ice(levels: Iterable[Section]) -> Iterator[tuple[str, object, str, int]]:
    """Yield each key under `ice`, outermost level first: its name in a design, its value, key and line."""
    for ice in (level.child("ice") for level in levels):
        for name in (name for name in _WORKED_OUT if name in ice):
            raise ice.error(name, f"'{ice.key(name)}' is worked out for each mesh", "Remove it")
        yield from ((f"ice.{name}", value, ice.key(name), ice.line(name)) for name, value in ice.data.items())


def ice_path(mesh: Mesh, flow: Flow, propeller: str) -> dict[str, float]:
    """Return how a mesh stands to the propeller; nothing if it does not drive the propeller in this mode."""
    power, before = -flow.outside_power(propeller), flow.meshes_driving(propeller)
    if power <= 0 or not any(own is mesh or (own.planets and own.group == mesh.group) for own in before):
        return {}
    return {
        "ice.ratio": float(flow.rolling_speed(mesh.parts["pinion"], mesh) / abs(flow.speeds[propeller])),
        "ice.share": float(flow.mesh_power(mesh) / power),
    }

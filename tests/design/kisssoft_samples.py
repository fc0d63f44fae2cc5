"""Checks the KISSsoft readers on real files, which the project does not carry.

Run it with the folder that holds `samples` and `reference`. The files are of the NREL 5 MW gearbox,
from the public repository gfsReboucas/Drivetrain.
"""

import json
import math
import sys
from dataclasses import replace
from pathlib import Path

import rulekit
from rulekit.design.fleet import load_fleet

GEOMETRY = ["m_n", "alpha_n", "beta", "a", "internal"] + [
    f"{part}.{name}"
    for part in ("pinion", "wheel")
    for name in ("z", "x", "b", "d_a", "dedendum", "root_radius")
]
SAME_GEARS = {
    "nrel-stage-3.Z12": "nrel-stage-3",
    "nrel-stage-3.rtf": "nrel-stage-3",
    "nrel-stage-1.Z14": "nrel-stage-1-ring",
}


def faults(folder):
    for sample, name in SAME_GEARS.items():
        read = load_fleet(folder / "samples" / sample).designs[-1].inputs
        reference = rulekit.load_design(folder / "reference" / f"{name}.yaml").inputs
        for key in GEOMETRY:
            if not math.isclose(read.get(key, 0), reference.get(key, 0), rel_tol=1e-4, abs_tol=2e-4):
                yield f"{sample}: {key} is {read.get(key)}, not {reference.get(key)}"
    design = rulekit.load_design(folder / "samples" / "nrel-stage-3.rtf")
    (rating,) = rulekit.rate(replace(design, given=design.reported.offered), "iacs-m56")
    published = json.loads((folder / "reference" / "nrel-stage-3.expected.json").read_text())["values"]
    for name, stress in published.items():
        if "sigma" in name:
            ours = rating.values[name].number
            print(f"{name}: {ours:.1f} against {stress} ({ours / stress - 1:+.2%})")
            if abs(ours / stress - 1) > 0.005 or design.reported.values[name] != stress:
                yield f"{name} differs from the report's"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)

"""Show all that a draft amendment touches: redline, conformity with the UR, and impact on a fleet."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from rulekit.cli.options import add_output_options, deliver
from rulekit.report.views.amendment.request import Request, amendment_paper


def _percent(text: str) -> float:
    try:
        value = float(text.replace("−", "-").rstrip("% "))
    except ValueError:
        value = math.nan
    if not -100 < value < math.inf:
        raise ArgumentTypeError(f"'{text}' is not a percentage such as 0 or -2.5")
    return value


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "draft", metavar="DRAFT", help="an amendment file, a shipped draft, or an edition as ID@EDITION"
    )
    parser.add_argument(
        "others", metavar="OTHER", nargs="*", help="other pending drafts, to look for conflicts with"
    )
    parser.add_argument("--design", metavar="DESIGN", help="follow the change through this design")
    parser.add_argument(
        "--fleet", metavar="TABLE", help="a table or folder of designs, or the word 'synthetic'"
    )
    parser.add_argument("--size", metavar="N", type=int, help="designs in the synthetic fleet (1000)")
    parser.add_argument("--seed", metavar="N", type=int, help="seed of the synthetic fleet (1)")
    parser.add_argument(
        "--calibrate",
        metavar="QUANTITY[:NUMBER]",
        help="find the value of this coefficient that gives --effect on the fleet",
    )
    parser.add_argument(
        "--effect",
        metavar="PERCENT",
        type=_percent,
        help="the required change in the mean permissible load (0)",
    )
    parser.add_argument(
        "--book", metavar="FILE", action="append", default=[], help="write the redline in this book's wording"
    )
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    options = {
        key: getattr(arguments, key)
        for key in ("design", "fleet", "size", "seed", "calibrate", "effect", "book")
    }
    document = amendment_paper(Request(arguments.draft, arguments.others, **options))
    deliver(arguments, document.data, lambda: document)
    return 0

"""What each row has used: evidence, and marks for broken limits, open readings and substitutes.

A trace is one whole number for all rows, so gathering costs no pass over an array. Its lowest bits are
evidence. Each other bit is a mark, or stands for a trace that holds only in some rows. The rows are worked
out only when they are asked for.
"""

from collections.abc import Hashable, Sequence

from rulekit.evaluate.batch.column import Array, Mask, Trace, both, either, pick, settled, unless
from rulekit.library.evidence import Evidence

# Each level sets the bits of the stronger ones too, so that OR gives the weakest.
EVIDENCE_BITS = {evidence: (1 << evidence.rank) - 1 for evidence in Evidence}
Portion = tuple[
    Mask, Mask, Trace
]  # a trace that holds in the rows of the first mask, unless they are in the second


class Traces:
    """Gives out the bits of one sheet. A sheet of some `rows` also understands the traces of the `whole`."""

    def __init__(self, whole: "Traces | None" = None, rows: Array | None = None) -> None:
        self._whole, self._rows = whole, rows
        self._next: Trace = whole._next if whole else max(EVIDENCE_BITS.values()) + 1
        self._inherited: Trace = self._next - 1 if whole else 0
        self.marks: dict[Hashable, Trace] = dict(whole.marks) if whole else {}
        self._portions: dict[Trace, Portion] = {}
        self._found: dict[tuple[Trace, Trace], Mask] = {}
        self._holders: dict[Trace, tuple[int, Trace]] = {}

    def mark(self, subject: Hashable) -> Trace:
        if subject not in self.marks:
            self.marks[subject] = self._new_bit()
        return self.marks[subject]

    def only(self, rows: Mask, trace: Trace, but: Mask = False) -> Trace:
        """Return a trace that is `trace` in these rows, and empty in the others and in those of `but`."""
        if rows is False or not trace:
            return 0
        if rows is True and but is False:
            return trace
        bit = self._new_bit()
        self._portions[bit] = rows, but, trace
        return bit

    def merged(self, portions: Sequence[Portion]) -> Trace:
        """Return each row's trace from the one portion that holds it."""
        common = -1
        for _, _, trace in portions:
            common &= trace
        merged = common
        for rows, but, trace in portions:
            if trace != common:
                merged |= self.only(rows, trace ^ common, but)
        return merged

    def rows_with(self, trace: Trace, wanted: Trace) -> Mask:
        """Return the rows in which a trace has the mark or the bit of evidence that is `wanted`."""
        return self._rows_with(trace, wanted, self._holding(wanted))

    def _rows_with(self, trace: Trace, wanted: Trace, holders: Trace) -> Mask:
        if trace & wanted:
            return True
        trace &= holders
        if not trace:
            return False
        if (trace, wanted) not in self._found:
            first = trace & -trace
            if self._whole and self._rows is not None and trace <= self._inherited:
                rows = settled(pick(self._whole.rows_with(trace, wanted), self._rows))
            elif trace == first:
                among, but, inner = self._portions[trace]
                rows = unless(both(among, self._rows_with(inner, wanted, holders)), but)
            else:
                rows, left = (
                    self._rows_with(trace & self._inherited, wanted, holders),
                    trace & ~self._inherited,
                )
                while left and rows is not True:
                    first = left & -left
                    rows, left = either(rows, self._rows_with(first, wanted, holders)), left ^ first
            self._found[trace, wanted] = rows
        return self._found[trace, wanted]

    def _holding(self, wanted: Trace) -> Trace:
        """Return `wanted` and the bits behind which it can lie."""
        count, holders = self._holders.get(wanted, (-1, 0))
        if count != len(self._portions):
            holders = wanted | (self._whole._holding(wanted) & self._inherited if self._whole else 0)
            for bit, portion in self._portions.items():
                if portion[2] & holders:
                    holders |= bit
            self._holders[wanted] = len(self._portions), holders
        return holders

    def _new_bit(self) -> Trace:
        self._next <<= 1
        return self._next >> 1

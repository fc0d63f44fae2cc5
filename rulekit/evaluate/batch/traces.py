"""What each row has used: evidence, and marks for broken limits, open readings and substitutes.

A trace is one whole number for all rows, so gathering costs no pass over an array. Its lowest bits are evidence. Each
other bit is a mark, or stands for a trace that holds only in some rows. Rows are worked out only when they are asked for.
"""

from collections.abc import Hashable, Sequence

from rulekit.evaluate.batch.column import Array, Mask, Trace, both, either, pick, settled
from rulekit.library.evidence import Evidence

# Each level sets the bits of the stronger ones too, so that OR gives the weakest.
EVIDENCE_BITS = {evidence: (1 << evidence.rank) - 1 for evidence in Evidence}


class Traces:
    """Gives out the bits of one sheet. A sheet of some `rows` also understands the traces of the `whole`."""

    def __init__(self, whole: "Traces | None" = None, rows: Array | None = None) -> None:
        self._whole, self._rows = whole, rows
        self._next: Trace = whole._next if whole else max(EVIDENCE_BITS.values()) + 1
        self._inherited: Trace = self._next - 1 if whole else 0
        self.marks: dict[Hashable, Trace] = dict(whole.marks) if whole else {}
        self._partial: dict[Trace, tuple[Mask, Trace]] = {}
        self._found: dict[tuple[Trace, Trace], Mask] = {}
        self._holders: dict[Trace, tuple[Trace, Trace]] = {}

    def mark(self, subject: Hashable) -> Trace:
        if subject not in self.marks:
            self.marks[subject] = self._new_bit()
        return self.marks[subject]

    def only(self, rows: Mask, trace: Trace) -> Trace:
        """Return a trace that is `trace` in these rows, and empty in the others."""
        if rows is True or not trace:
            return trace
        if rows is False:
            return 0
        bit = self._new_bit()
        self._partial[bit] = rows, trace
        return bit

    def merged(self, pieces: Sequence[tuple[Mask, Trace]]) -> Trace:
        """Return each row's trace from the one piece whose mask holds it."""
        common = -1
        for _, trace in pieces:
            common &= trace
        merged = common
        for rows, trace in pieces:
            if trace != common:
                merged |= self.only(rows, trace ^ common)
        return merged

    def rows_with(self, trace: Trace, wanted: Trace) -> Mask:
        """Return the rows in which a trace has the mark or the bit of evidence that is `wanted`."""
        if trace & wanted:
            return True
        rows: Mask = False
        left = trace & self._holding(wanted)
        if self._whole and self._rows is not None and (inherited := left & self._inherited):
            rows = settled(pick(self._whole.rows_with(inherited, wanted), self._rows))
            left ^= inherited
        while left and rows is not True:
            bit = left & -left
            left ^= bit
            if (bit, wanted) not in self._found:
                mask, inner = self._partial[bit]
                self._found[bit, wanted] = both(mask, self.rows_with(inner, wanted))
            rows = either(rows, self._found[bit, wanted])
        return rows

    def _holding(self, wanted: Trace) -> Trace:
        """Return the bits behind which `wanted` can lie."""
        as_of, holders = self._holders.get(wanted, (0, 0))
        if as_of != self._next:
            behind = wanted | (self._whole._holding(wanted) & self._inherited if self._whole else 0)
            for bit, (_, inner) in self._partial.items():
                if inner & behind:
                    behind |= bit
            self._holders[wanted] = self._next, (holders := behind ^ wanted)
        return holders

    def _new_bit(self) -> Trace:
        self._next <<= 1
        return self._next >> 1

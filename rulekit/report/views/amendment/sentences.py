"""The wording that the parts of an amendment paper share."""

from rulekit.report.wording import Wording

say = Wording("amendment")

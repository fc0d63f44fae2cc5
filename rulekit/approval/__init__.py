"""One design under several rule sets: verdicts, their causes, load limits, remedies and sweeps."""

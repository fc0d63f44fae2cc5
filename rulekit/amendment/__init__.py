"""What an amendment changes: in the mathematics, against the minimum that it must meet, and for a fleet."""

"""GNSS control networks, from baselines to common points (Jivall 1991)."""

"""The algorithms for GNSS control networks, one a file, and what only they share."""

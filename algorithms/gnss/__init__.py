"""The toolbox's GNSS networks, one algorithm a file."""

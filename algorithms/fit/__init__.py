"""The toolbox's fits, one algorithm a file."""

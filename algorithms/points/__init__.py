"""The toolbox's ways to common points, one algorithm a file."""

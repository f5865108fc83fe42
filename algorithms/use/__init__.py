"""The toolbox's uses of a transformation, one algorithm a file."""

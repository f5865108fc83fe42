"""A transformation in the forms that other software reads. Each is measured by running its own text."""

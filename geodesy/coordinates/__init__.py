"""Coordinates and the ways between them: ellipsoids, systems, steps and PROJ."""

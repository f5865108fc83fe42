"""Least squares: the engine, the tests of each point, and the search for blunders."""

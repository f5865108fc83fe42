"""Modelling the distortion that a fit leaves."""

"""Moving layers, rasters and whole folders with a fit."""

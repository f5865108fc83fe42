"""From benchmarks to a transformation between two height systems."""

"""The models that can be fitted, one family a module."""

"""Common points, and matching them by id or by shape."""

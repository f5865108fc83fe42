"""One reader for each kind of file with points, and the check of what they read."""

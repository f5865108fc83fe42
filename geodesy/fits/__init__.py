"""From common points and a model to a result."""

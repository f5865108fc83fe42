"""From layers to common points, borders and networks."""

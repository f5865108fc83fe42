"""What the algorithms share: reading layers, writing and styling results, reports and registration."""

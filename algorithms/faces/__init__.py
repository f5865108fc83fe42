"""Parameters that several algorithms share: declared, and turned into plain values."""

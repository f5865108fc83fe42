"""What the workbench does, without its widgets."""

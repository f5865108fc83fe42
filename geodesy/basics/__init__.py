"""What everything needs: errors, text, units, arrays, progress and files."""

"""Result layers and their styles."""

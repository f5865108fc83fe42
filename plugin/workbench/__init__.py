"""The panel and its map tools: widgets only."""

"""What QGIS loads: the entry class and the Processing provider."""

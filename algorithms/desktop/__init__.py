"""What only QGIS Desktop shows: the dialog, the message bar and the manual."""

"""Kept fits, user CRSs and coordinate operations: what makes QGIS reproject with a fit."""

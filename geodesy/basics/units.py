"""Units, each as its size in metres, radians or plain ratio."""

import math

FOOT = 0.3048
INCH = 0.0254
US_SURVEY_FOOT = 1200 / 3937
DEGREE = math.pi / 180
ARC_SECOND = DEGREE / 3600
GON = math.pi / 200
MILLIGON = GON / 1000
PPM = 1e-6

EARTH_RADIUS = 6_371_000.0  # m; for sketches and rules of thumb, never for a result
EXACT = 0.0001  # m; two forms of a transformation that agree within this are the same
CRS_LIMIT = 0.0005  # m; a CRS may be this far from its fit, and still rounds to the same millimetre

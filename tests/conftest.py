"""Loads the checkout, whatever its folder is called, as the package ``datumfit``."""

import importlib.util
import os
import sys
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and threads only get in the way
os.environ["QT_QPA_PLATFORM"] = "offscreen"

ROOT = Path(__file__).resolve().parents[1]
spec = importlib.util.spec_from_file_location("datumfit", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["datumfit"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["datumfit"])

"""Rasters keep their values."""

import tempfile

import numpy as np
import pytest
import town
from osgeo import gdal
from qgis.core import QgsProcessingException

import gis
from support import close


def moved(source, fit, target, **options):
    return gis.run("transformraster", INPUT=source, TRANSFORMATION=fit, OUTPUT=str(target), **options)


def cells(path):
    """The values of the cells that are not clear, and the file."""
    file = gdal.Open(str(path))
    band = file.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64))
    return set(values[np.frombuffer(band.GetMaskBand().ReadRaster(), np.uint8) > 0].round(6)), file


@pytest.mark.parametrize("used", [(0, 9), range(256)])
def test_a_palette_is_kept_and_never_mixed(used, turn, tmp_path):
    plan = np.resize(np.repeat(np.array(used, np.uint8), 8), (16, 256)).repeat(4, axis=0)
    source = town.raster(
        tmp_path / "p.tif", plan, [(index, 0, 0) for index in range(256)], placing=(0, 1, 0, 99, 0, -1)
    )
    outcome = moved(source, turn, tmp_path / "new.tif", RESAMPLING=2)
    values, file = cells(outcome["OUTPUT"])
    assert values == set(used) and file.RasterCount == 1 and "nearest neighbour" in outcome.log
    assert file.GetRasterBand(1).GetColorTable().GetColorEntry(9)[:3] == (9, 0, 0)


@pytest.mark.parametrize("kind", ["float32", "int16", "uint16"])
@pytest.mark.parametrize("reference", ["EPSG:3006", "EPSG:3006+5613", "EPSG:3006+6360"])
def test_heights_are_kept_and_the_corners_are_empty(kind, reference, tmp_path):
    fit = town.fit_file(tmp_path / "f.json", systems=(reference,))
    moved(town.raster(tmp_path / "dem.tif", np.full((50, 50), 100, kind)), fit, tmp_path / "new.tif", RESAMPLING=1)
    values, file = cells(tmp_path / "new.tif")
    assert values == {100} and file.RasterCount == 1


def test_a_datum_shift_in_three_dimensions_leaves_the_cells_alone(tmp_path):
    inputs = gis.pair(gis.example("swepos_sweref99", "EPSG:4977"), gis.example("swepos_rr92", "EPSG:4124"))
    fit = gis.run("fithelmert3d", **inputs, TRANSFORMATION=str(tmp_path / "f.json"))["TRANSFORMATION"]
    source = town.raster(tmp_path / "dem.tif", np.full((20, 20), 100, "float32"), placing=(15, 0.01, 0, 60, 0, -0.01))
    assert cells(moved(source, fit, tmp_path / "new.tif")["OUTPUT"])[0] == {100}


def test_an_old_side_file_goes_with_the_old_raster_and_the_new_one_is_not_moved_again(turn, tmp_path):
    town.plan(tmp_path / "new.tiff")
    (tmp_path / "new.tiff.aux.xml").write_text("<PAMDataset><GeoTransform>1,1,0,1,0,-1</GeoTransform></PAMDataset>")
    moved(town.plan(tmp_path / "plan.tif"), turn, tmp_path / "new.tiff")
    assert gdal.Open(str(tmp_path / "new.tiff")).GetGeoTransform()[0] > 400_000
    with pytest.raises(QgsProcessingException, match="moved already"):
        moved(str(tmp_path / "new.tiff"), turn, tmp_path / "twice.tif")


def test_a_scan_moves_with_the_georeferencers_points(turn, tmp_path):
    pixels, scan = np.array([[5, -5], [95, -8], [90, -95], [10, -90.0]]), town.plan(tmp_path / "scan.tif", placing=None)
    fit = town.fit_file(tmp_path / "f.json", pixels, name="Scan")
    file = gdal.Open(moved(scan, fit, tmp_path / "new.tif")["OUTPUT"])
    rows, columns = np.nonzero(np.frombuffer(file.ReadRaster(), np.uint8).reshape(file.RasterYSize, -1) == 1)
    close(
        gdal.ApplyGeoTransform(file.GetGeoTransform(), columns.mean() + 0.5, rows.mean() + 0.5),
        town.truth([55, -35]),
        0.1,
    )
    with pytest.raises(QgsProcessingException, match="not georeferenced"):
        moved(scan, turn, tmp_path / "other.tif")


@pytest.mark.parametrize("name", ["Öberg, Åsa", "no #1"])
def test_a_correction_works_from_any_temporary_folder(name, tmp_path, monkeypatch):
    bare = gis.run("fitplane", **gis.rotstad(), TRANSFORMATION=str(tmp_path / "t.json"))["TRANSFORMATION"]
    (tmp_path / name).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / name))
    fit = gis.run("correctresiduals", INPUT=bare, METHOD=1, TRANSFORMATION=str(tmp_path / "c.json"))["TRANSFORMATION"]
    source = town.plan(tmp_path / "p.tif", placing=(9000, 1, 0, 9000, 0, -1))
    assert cells(moved(source, fit, tmp_path / name / "new.tif")["OUTPUT"])[0] == {0, 1}


def test_oblong_cells_lose_no_rows(turn, tmp_path):
    source = town.raster(
        tmp_path / "a.tif", np.arange(100, dtype="int16").repeat(20).reshape(100, 20), placing=(9, 1, 0, 99, 0, -0.1)
    )
    assert cells(moved(source, turn, tmp_path / "new.tif")["OUTPUT"])[0] == set(range(100))

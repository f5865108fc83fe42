import pytest

from datumfit.geodesy import System
from datumfit.geodesy.formats.reading import read_point_list


@pytest.fixture
def read(tmp_path):
    def reader(text, crs=None, saved_as="utf-8", name="list.txt", **options):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode(saved_as))
        return read_point_list(tmp_path / name, crs and System.from_crs(crs), **options)

    return reader

"""GDAL's and PROJ's answers for the reference tests: gdal_answers.py QUESTION, with JSON in and out."""
import json
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
gdal.SetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO")
random = np.random.default_rng(1)


def system(text):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(text)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def raster(path):
    """Heights at the corner cells, at random cells and at some voids, and where the middle is on the globe."""
    dataset = gdal.Open("/vsigzip/" + path if path.endswith(".gz") else path)
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    values[(band.GetMaskBand().ReadAsArray() == 0) | (np.abs(values) > 1e30)] = np.nan
    values = values * (band.GetScale() or 1) + (band.GetOffset() or 0)
    rows, columns = values.shape
    picked = [0, columns - 1, values.size - columns, values.size - 1]
    for kind in (np.flatnonzero(np.isnan(values)), np.flatnonzero(~np.isnan(values))):
        picked += list(random.choice(kind, min(300, len(kind)), replace=False))
    place = lambda column, row: gdal.ApplyGeoTransform(dataset.GetGeoTransform(), column, row)
    cells = [
        [*place(cell % columns + 0.5, cell // columns + 0.5), None if np.isnan(values.flat[cell]) else values.flat[cell]]
        for cell in map(int, picked)
    ]
    middle, own = place(columns / 2, rows / 2), dataset.GetSpatialRef()
    is_placed = own and not own.IsLocal()
    lon_lat = osr.CoordinateTransformation(own, system("EPSG:4326")).TransformPoint(*middle)[:2] if is_placed else None
    return {"cells": cells, "middle": middle, "lonLat": lon_lat}


def rasters(paths):
    return [raster(path) for path in paths]


def translations(request):
    """Writes each form with gdal_translate's options, and reads it back."""
    for path, options in request["forms"].items():
        gdal.Translate(path, request["source"], options=options)
    return {path: raster(path) for path in request["forms"]}


def referee_ground(request):
    sys.path.insert(0, str(Path(request["shared"]) / "referee"))
    from referee import ground_at

    answers = []
    for case in request["cases"]:
        heights = ground_at(case["dem"], case["crs"], np.array([complex(*point) for point in case["points"]]))
        answers.append([None if np.isnan(height) else height for height in heights])
    return answers


def projections(requests):
    """For each system, the middle of its area (or a given place) in it, and its other spellings."""
    answers = []
    for request in requests:
        own = system(request["crs"])
        area = own.GetAreaOfUse()
        lon_lat = request.get("lonLat") or [
            (area.west_lon_degree + area.east_lon_degree + 360 * (area.east_lon_degree < area.west_lon_degree)) / 2,
            (area.south_lat_degree + area.north_lat_degree) / 2,
        ]
        lon_lat[0] = (lon_lat[0] + 180) % 360 - 180
        point = osr.CoordinateTransformation(system("EPSG:4326"), own).TransformPoint(*lon_lat)[:2]
        spellings = {}
        for dialect in ("WKT1", "WKT1_ESRI", "WKT2_2019"):
            try:
                spellings[dialect] = own.ExportToWkt([f"FORMAT={dialect}"])
            except RuntimeError:
                pass
        answers.append({"lonLat": lon_lat, "point": point if np.isfinite(point).all() else None, "spellings": spellings})
    return answers


def vectors(request):
    """Writes each form with ogr2ogr's options."""
    for path, options in request["forms"].items():
        gdal.VectorTranslate(path, request["source"], options=options)


def pictures(request):
    """Writes a picture whose red rises to the east and green to the south, in each form; reads each as the map shows it."""
    source = gdal.GetDriverByName("MEM").Create("", 1500, 1100, 3)
    source.SetGeoTransform([500000, 2, 0, 5500000, 0, -2])
    source.SetSpatialRef(system("EPSG:32632"))
    row, column = np.mgrid[:1100, :1500]
    for band, values in enumerate((20 + column / 7, 30 + row / 6, 200 - column / 15), 1):
        source.GetRasterBand(band).WriteArray(values)
    grey = gdal.Translate("", source, format="MEM", bandList=[1])
    table = gdal.ColorTable()
    table.CreateColorRamp(0, (0, 200, 0), 255, (255, 0, 90))
    paletted = gdal.Translate("", grey, format="MEM")
    paletted.GetRasterBand(1).SetColorTable(table)
    sources = {"rgb": source, "grey": grey, "palette": paletted}
    answers = {}
    for path, (kind, options) in request["forms"].items():
        gdal.Translate(path, sources[kind], options=options)
        colours = gdal.Translate("", sources[kind], format="VRT", **{"palette": {"rgbExpand": "rgb"}, "grey": {"bandList": [1, 1, 1]}}.get(kind, {}))
        answers[path] = [
            gdal.Warp("", colours, format="MEM", dstSRS="EPSG:3857", outputBounds=bounds, width=32, height=32, resampleAlg="near", dstAlpha=True)
            .ReadAsArray()[:, ::-1].transpose(1, 2, 0).ravel().tolist()
            for bounds in request["views"]
        ]
    return answers


json.dump(globals()[sys.argv[1]](json.load(sys.stdin)), sys.stdout)

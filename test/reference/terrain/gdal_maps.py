"""GDAL's reading of maps and cost rasters: gdal_maps.py QUESTION, with JSON in and out."""
import json
import sys

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")


def system(text):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(text)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def extract(request):
    """Every point, line and area with its tags, and its size and box in the wanted system."""
    source = gdal.OpenEx(request["path"], gdal.OF_VECTOR, open_options=["INTERLEAVED_READING=YES"])
    transform = osr.CoordinateTransformation(system("EPSG:4326"), system(request["crs"]))
    found = []
    while (pair := source.GetNextFeature())[0] is not None:
        feature, layer = pair[0], pair[1].GetName()
        if layer not in ("points", "lines", "multipolygons"):
            continue
        tags = {key: value for key, value in feature.items().items() if value is not None}
        letter = {"points": "n", "lines": "w"}.get(layer, "w" if "osm_way_id" in tags else "r")
        shape = feature.GetGeometryRef()
        shape.Transform(transform)
        size = shape.Area() if layer == "multipolygons" else shape.Length() if layer == "lines" else 0
        key = letter + tags.get("osm_way_id", tags.get("osm_id"))
        found.append({"key": key, "layer": layer, "tags": tags, "size": size, "box": shape.GetEnvelope()})
    return found


def land_cover(request):
    """Writes paletted classes in the file's system, and gives their values at points in another."""
    west, south, east, north = request["bounds"]
    classes = np.kron(np.random.default_rng(1).integers(0, 6, (20, 20)) * 10, np.ones((10, 10))).astype(np.uint8)
    raster = gdal.GetDriverByName("GTiff").Create(request["path"], 200, 200, 1, gdal.GDT_Byte, ["COMPRESS=LZW"])
    cell = ((east - west) / 200, (south - north) / 200)
    raster.SetGeoTransform((west, cell[0], 0, north, 0, cell[1]))
    raster.SetSpatialRef(system(request["own"]))
    palette = gdal.ColorTable()
    palette.CreateColorRamp(0, (0, 80, 0), 255, (255, 255, 0))
    band = raster.GetRasterBand(1)
    band.SetColorTable(palette)
    band.SetNoDataValue(0)
    band.WriteArray(classes)
    raster.FlushCache()
    transform = osr.CoordinateTransformation(system(request["crs"]), system(request["own"]))
    places = transform.TransformPoints(request["points"])
    return [int(classes[int((y - north) / cell[1]), int((x - west) / cell[0])]) for x, y, _ in places]


json.dump(globals()[sys.argv[1]](json.load(sys.stdin)), sys.stdout)

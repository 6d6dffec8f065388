"""usage: watershed.py DEM CRS GRID.tif RUNS

Projects the DEM to GRID.tif with its voids filled, since GRASS takes a void for a sink. Prints the seconds of
each run of r.watershed on that, and [x, y, km²] of 2000 random cells outside plains that drain over 10 km².
Two programs put a channel a cell or two apart, so each area is the largest within REACH of the cell.
"""
import json
import subprocess
import sys
import tempfile

import numpy as np
from osgeo import gdal
from scipy.ndimage import maximum_filter, minimum_filter

REACH = 200
PLAIN = {"width": 1000, "relief": 30}
dem, crs, grid, runs = sys.argv[1:]
with tempfile.TemporaryDirectory() as folder:
    filled = gdal.Translate(f"{folder}/filled.tif", dem, outputType=gdal.GDT_Float32)
    gdal.FillNodata(filled.GetRasterBand(1), None, 100, 0)
    gdal.Warp(grid, filled, dstSRS=crs, resampleAlg="bilinear", dstNodata=-32768)
    script = f"""set -e
        r.in.gdal -o {grid} output=dem; g.region raster=dem
        date +%s.%N
        for run in $(seq {runs}); do r.watershed -sa --overwrite dem accumulation=cells; date +%s.%N; done
        r.out.gdal -fc cells output={folder}/cells.tif type=Float32"""
    run = subprocess.run(["grass", "--tmp-location", crs, "--exec", "sh", "-c", script], check=True, capture_output=True)
    seconds = np.diff([float(time) for time in run.stdout.split()]).tolist()
    raster = gdal.Open(f"{folder}/cells.tif")
    west, size, _, north, _, _ = raster.GetGeoTransform()
    area = np.nan_to_num(raster.ReadAsArray()) * size**2 / 1e6
height, window = gdal.Open(grid).ReadAsArray(), round(PLAIN["width"] / size)
relief = maximum_filter(height, window) - minimum_filter(np.where(height == -32768, np.inf, height), window)
steps = np.arange(-(REACH // size), REACH // size + 1) * size
largest = maximum_filter(area, footprint=np.hypot(*np.meshgrid(steps, steps)) <= REACH)
cells = np.random.default_rng(1).permutation(np.argwhere((area > 10) & (relief > PLAIN["relief"])))[:2000]
points = [[west + (column + 0.5) * size, north - (row + 0.5) * size, float(largest[row, column])] for row, column in cells]
print(json.dumps({"seconds": seconds, "reach": REACH, "points": points}))

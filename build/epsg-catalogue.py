#!/usr/bin/python3
"""Writes shared/terrain/crs/epsg.json from the EPSG dataset as PROJ holds it.

usage: build/epsg-catalogue.py [PROJ.DB]      needs GDAL's Python bindings

shared/terrain/crs/epsg.ts describes the rows.
"""
import functools
import json
import math
import re
import sqlite3
import sys
from pathlib import Path

from osgeo import gdal, osr

gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
database = sqlite3.connect(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/proj/proj.db")
database.row_factory = sqlite3.Row

WGS84 = 4326
# ETRS89, NAD83, GDA94, GDA2020, SIRGAS 2000: within two metres of WGS 84.
LIKE_WGS84 = (4258, 4269, 4283, 7844, 4674)
UNKNOWN = 999  # metres, as EPSG writes it
TRANSLATION, POSITION_VECTOR, COORDINATE_FRAME = 9603, 9606, 9607
DATUM_KEYS = ("ellps", "datum", "towgs84", "nadgrids", "a", "b", "rf", "R", "pm", "no_defs", "type", "wktext")
HEIGHT_UNITS = {9001: "m", 9002: "ft", 9003: "us-ft"}


def rows(table, condition="1"):
    return database.execute(f"select * from {table} where auth_name = 'EPSG' and {condition} order by code + 0").fetchall()


def number(value):
    return f"{value + 0.0:.12g}"


units = {row["code"]: row["conv_factor"] for row in rows("unit_of_measure")}
areas = {
    (table, code): (west, south, east if east >= west else east + 360, north)
    for table, code, west, south, east, north in database.execute(
        """select object_table_name, object_code, west_lon, south_lat, east_lon, north_lat from usage
        join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
        where object_auth_name = 'EPSG' and west_lon is not null"""
    )
}
superseded = {
    row[0] for row in database.execute(
        "select superseded_code from supersession where replacement_table_name = 'helmert_transformation' and same_source_target_crs"
    )
}
helmerts = [
    row for row in rows("helmert_transformation", "not deprecated")
    if row["method_code"] in (TRANSLATION, POSITION_VECTOR, COORDINATE_FRAME) and row["code"] not in superseded
]
# A system on another prime meridian shifts as its twin on Greenwich does.
greenwich_twins = {row["source_crs_code"]: row["target_crs_code"] for row in rows("other_transformation", "method_code = 9601")}


def reference(code):
    system = osr.SpatialReference()
    system.SetFromUserInput(code if isinstance(code, str) else f"EPSG:{code}")
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def to_wgs84(row):
    values = [row[key] * units[row["translation_uom_code"]] for key in ("tx", "ty", "tz")]
    if row["method_code"] != TRANSLATION:
        sign = 1 if row["method_code"] == POSITION_VECTOR else -1
        values += [sign * math.degrees(row[key] * units[row["rotation_uom_code"]]) * 3600 for key in ("rx", "ry", "rz")]
        values.append(row["scale_difference"] * units[row["scale_difference_uom_code"]] * 1e6)
    return ",".join(f"{value + 0.0:.8g}" for value in values)


@functools.cache
def transformation(geographic, shift=None):
    """To WGS 84: by the given shift, or else by the one that PROJ picks for each point."""
    source = f"+proj=longlat {ellipsoid_text(reference(geographic))} +towgs84={shift}" if shift else geographic
    return osr.CoordinateTransformation(reference(source), reference(WGS84))


def holds(area, point):
    return area[1] <= point[1] <= area[3] and any(area[0] <= point[0] + turn <= area[2] for turn in (0, 360))


@functools.cache
def shift_text(geographic, area):
    """The one shift that stays closest to PROJ over the area, and how well it is known there."""
    if geographic == WGS84:
        return "0,0,0~0"
    source = greenwich_twins.get(geographic, geographic)
    known = [row for row in helmerts if row["source_crs_code"] == source]
    known = [row for row in known if row["target_crs_code"] == WGS84] or [row for row in known if row["target_crs_code"] in LIKE_WGS84]
    if not area:
        return ""
    steps = (0.1, 0.3, 0.5, 0.7, 0.9)
    grid = [((area[0] + (area[2] - area[0]) * u + 180) % 360 - 180, area[1] + (area[3] - area[1]) * v) for u in steps for v in steps]
    covers = lambda row, points: any(holds(areas["helmert_transformation", row["code"]], point) for point in points)
    candidates = [row for row in known if covers(row, grid)]
    points = [point for point in grid if any(covers(row, [point]) for row in candidates)]
    if not points:
        # PROJ may know a way by some other datum. One shift cannot follow it, but must not pass for exact.
        moved = transformation(source).TransformPoint(*grid[12])[:2]
        return f"0,0,0~{UNKNOWN}" if not known and 111_200 * math.dist(moved, grid[12]) > 5 else ""
    theirs = transformation(source).TransformPoints(points)

    def judged(row):
        ours = transformation(source, to_wgs84(row)).TransformPoints(points)
        errors = sorted(111_200 * math.hypot((a[0] - b[0]) * math.cos(math.radians(a[1])), a[1] - b[1]) for a, b in zip(ours, theirs))
        published = UNKNOWN if row["accuracy"] is None else row["accuracy"]
        # PROJ does not chain a shift to one of WGS 84's kin, so there is nothing to compare that with.
        errors = errors if row["target_crs_code"] == WGS84 else [0]
        return round(sum(errors) / len(errors), 1), max(published, round(errors[int(0.8 * (len(errors) - 1))])), to_wgs84(row)

    _, accuracy, shift = min(map(judged, candidates))
    is_null = not any(map(float, shift.split(",")))
    return f"{shift}~{number(accuracy if is_null or len(points) > len(grid) / 2 else UNKNOWN)}"


def ellipsoid_text(system):
    flattening = system.GetInvFlattening()
    text = f"+a={number(system.GetSemiMajor())} " + (f"+rf={number(flattening)}" if flattening else f"+b={number(system.GetSemiMajor())}")
    meridian = float(system.GetAttrValue("PRIMEM", 1) or 0)
    return text + (f" +pm={number(meridian)}" if meridian else "")


def area_text(area):
    return ",".join(number(round(value, 1)) for value in area) if area else ""


datums, systems, shifts, datum_shifts = [], [], [""], {}


def shift_index(text):
    if text not in shifts:
        shifts.append(text)
    return shifts.index(text)


def add_system(row, table, geographic, projection, conversion=""):
    area = areas.get((table, row["code"]))
    # Outside every shift's area, the datum's usual one is better than none.
    usual = shifts[datum_shifts[geographic]]
    shift = shift_index(shift_text(geographic, area) or (usual if usual.startswith("0,0,0~") else re.sub("~.*", f"~{UNKNOWN}", usual)))
    systems.append(f"{row['code']}|{row['name']}|{geographic}|{shift}|{projection}|{conversion}|{area_text(area)}|{'old' * row['deprecated']}")


for row in rows("geodetic_crs", "type = 'geographic 2D' and code < 100000"):
    code, system = row["code"], reference(row["code"])
    names = [found[0] for found in database.execute(
        """select name from geodetic_datum where auth_name = 'EPSG' and code = :code union all
        select alt_name from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG' and code = :code and source = 'ESRI'""",
        {"code": row["datum_code"]},
    )]
    datum_shifts[code] = shift_index(shift_text(code, areas.get(("geodetic_crs", code))))
    datums.append(f"{code}|{row['datum_code']}|{ellipsoid_text(system)}|{datum_shifts[code]}|{';'.join(names)}|{'old' * row['deprecated']}")
    if abs(math.degrees(system.GetAngularUnits()) - 1) < 1e-9:
        add_system(row, "geodetic_crs", code, "+proj=longlat")


def loses_axes(row, terms):
    """Whether the grid counts southwards or westwards, and its PROJ text does not say so."""
    directions = {axis["orientation"] for axis in rows("axis", f"coordinate_system_code = {row['coordinate_system_code']}")}
    return "west" in directions and not any(term.startswith("+axis") for term in terms)


for row in rows("projected_crs"):
    terms = reference(row["code"]).ExportToProj4().split()
    # Pseudo-Mercator and its kind project the datum's latitudes on a sphere, which these rows cannot say.
    spherical = any(term.startswith(("+nadgrids=@null", "+R=", "+R_A")) for term in terms)
    if terms and not spherical and not loses_axes(row, terms) and row["geodetic_crs_code"] in datum_shifts:
        kept = [term for term in terms if term[1:].split("=")[0] not in DATUM_KEYS and term != "+units=m"]
        add_system(row, "projected_crs", row["geodetic_crs_code"], " ".join(kept), row["conversion_code"])

axis_units = {row["coordinate_system_code"]: row["uom_code"] for row in rows("axis")}
catalogue = {
    "source": "EPSG Geodetic Parameter Dataset %s, owned by IOGP (epsg.org/terms-of-use.html), abridged by build/epsg-catalogue.py"
    % database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()[0],
    "shifts": shifts,
    "datums": datums,
    "systems": systems,
    "verticals": [
        f"{row['code']}|{row['name']}|{row['datum_code']}|{HEIGHT_UNITS.get(axis_units[row['coordinate_system_code']], '')}"
        for row in rows("vertical_crs")
    ],
    "compounds": [f"{row['code']}|{row['horiz_crs_code']}|{row['vertical_crs_code']}" for row in rows("compound_crs")],
    "ellipsoids": [
        f"{row['code']}|+a={number(row['semi_major_axis'] * units[row['uom_code']])} "
        + (f"+rf={number(row['inv_flattening'])}" if row["inv_flattening"] else f"+b={number(row['semi_minor_axis'] * units[row['uom_code']])}")
        for row in rows("ellipsoid")
    ],
}
target = Path(__file__).parent.parent / "shared/terrain/crs/epsg.json"
target.write_text(json.dumps(catalogue, indent=2, ensure_ascii=False) + "\n")

#!/usr/bin/python3
"""Writes shared/terrain/crs/epsg.json from the EPSG dataset as PROJ holds it.

usage: build/epsg-catalogue.py [PROJ.DB]      needs GDAL's Python bindings

shared/terrain/crs/epsg.ts describes the rows.
"""
import json
import math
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


def overlap(a, b):
    height = max(0, min(a[3], b[3]) - max(a[1], b[1]))
    return height * sum(max(0, min(a[2], b[2] + turn) - max(a[0], b[0] + turn)) for turn in (-360, 0, 360))


def shift_for(geographic, area):
    """The most accurate shift to WGS 84 among those that cover most of the area."""
    source = greenwich_twins.get(geographic, geographic)
    for targets in ((WGS84,), LIKE_WGS84):
        covers = [
            (overlap(area, areas["helmert_transformation", row["code"]]), row)
            for row in helmerts if row["source_crs_code"] == source and row["target_crs_code"] in targets
        ]
        most = max((cover for cover, _ in covers), default=0)
        if most:
            wide = [(row["accuracy"] or 999, -cover, -row["code"], row) for cover, row in covers if cover >= 0.8 * most]
            return min(wide, key=lambda entry: entry[:3])[3]
    return None


def shift_text(geographic, area):
    if geographic == WGS84:
        return "0,0,0~0"
    row = area and shift_for(geographic, area)
    if not row:
        return ""
    values = [row[key] * units[row["translation_uom_code"]] for key in ("tx", "ty", "tz")]
    if row["method_code"] != TRANSLATION:
        sign = 1 if row["method_code"] == POSITION_VECTOR else -1
        values += [sign * math.degrees(row[key] * units[row["rotation_uom_code"]]) * 3600 for key in ("rx", "ry", "rz")]
        values.append(row["scale_difference"] * units[row["scale_difference_uom_code"]] * 1e6)
    return ",".join(f"{value + 0.0:.8g}" for value in values) + "~" + number(999 if row["accuracy"] is None else row["accuracy"])


def reference(code):
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    return system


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
    shift = shift_index(shift_text(geographic, area)) or datum_shifts[geographic]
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

for row in rows("projected_crs"):
    terms = reference(row["code"]).ExportToProj4().split()
    # Pseudo-Mercator and its kind project the datum's latitudes on a sphere, which these rows cannot say.
    spherical = any(term.startswith(("+nadgrids=@null", "+R=", "+R_A")) for term in terms)
    if terms and not spherical and row["geodetic_crs_code"] in datum_shifts:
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

"""Prints as JSON what ezdxf makes of a drawing."""
import json
import sys

from ezdxf import recover
from ezdxf.lldxf.encoding import decode_dxf_unicode

document, auditor = recover.readfile(sys.argv[1])
space = document.modelspace()
plan = space.query('LWPOLYLINE POLYLINE[layer=="ALIGNMENT"]')[0]
spatial = space.query('POLYLINE[layer=="ALIGNMENT-3D"]')[0]
print(json.dumps({
    "faults": [entry.message for entry in auditor.errors + auditor.fixes],
    "version": document.dxfversion,
    "layers": sorted({entity.dxf.layer for entity in space}),
    "texts": [decode_dxf_unicode(text.dxf.text) for text in space.query("TEXT")],
    "radii": [arc.dxf.radius for arc in plan.virtual_entities() if arc.dxftype() == "ARC"],
    "mode": spatial.get_mode(),
}))

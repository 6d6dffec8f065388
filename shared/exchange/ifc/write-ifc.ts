import { labelledChainage, type Alignment } from '../../alignment/alignment';
import { PlanCurve } from '../../alignment/plan';
import { digest } from '../../base/digest';
import { Random } from '../../base/random';
import { cantOf, gaugeOf } from '../../rules/cant';
import { formatChainage } from '../../text/chainage-text';
import type { Deliverable } from '../deliverable';
import { cantSegments, horizontalSegments, verticalSegments, type Segment } from './segments';
import { DERIVED, enumeration, integer, StepFile, typed, type Literal } from './step-file';

/** The rails' centres lie this much farther apart than their gauge faces. */
const RAIL_HEAD = 0.065;
const FALSE = enumeration('F');

/** The project with its units and coordinate system. Coordinates are the map's own, so the conversion moves nothing. */
function addProject(file: StepFile, { name, system }: Deliverable) {
  const unit = (type: string, unitName: string): Literal =>
    file.add('IfcSIUnit', DERIVED, enumeration(type), null, enumeration(unitName));
  const metre = unit('LENGTHUNIT', 'METRE');
  const origin = file.add('IfcAxis2Placement3D', file.point(0, 0, 0), null, null);
  const model = file.add('IfcGeometricRepresentationContext', null, 'Model', integer(3), 1e-5, origin, null);
  const inherited = [DERIVED, DERIVED, DERIVED, DERIVED];
  const context = file.add(
    'IfcGeometricRepresentationSubContext',
    'Axis',
    'Model',
    ...inherited,
    model,
    null,
    enumeration('MODEL_VIEW'),
    null,
  );
  const project = file.addRooted(
    'IfcProject',
    name,
    null,
    null,
    null,
    [model],
    file.add('IfcUnitAssignment', [metre, unit('PLANEANGLEUNIT', 'RADIAN')]),
  );
  if (system) {
    const crs = file.add(
      'IfcProjectedCRS',
      system.epsg ? `EPSG:${system.epsg}` : system.name,
      system.name,
      null,
      null,
      null,
      null,
      metre,
    );
    file.add('IfcMapConversion', model, crs, 0, 0, 0, 1, 0, 1);
  }
  return { project, context, placement: file.add('IfcLocalPlacement', null, origin) };
}

/** A referent at the start, and at each station equation. */
function addStationing(file: StepFile, alignment: Alignment, planCurve: Literal): Literal[] {
  const plan = new PlanCurve(alignment.plan);
  const equations = (alignment.stationing?.equations ?? []).map(({ chainage }) => chainage);
  return [0, ...equations.filter((chainage) => chainage > 0 && chainage < plan.length)].map((chainage) => {
    const { x, y, heading } = plan.poseAt(chainage);
    const station = labelledChainage(alignment, chainage);
    const along = file.add(
      'IfcPointByDistanceExpression',
      typed('IfcLengthMeasure', chainage),
      null,
      null,
      null,
      planCurve,
    );
    const resolved = file.add(
      'IfcAxis2Placement3D',
      file.point(x, y, 0),
      file.direction(0, 0, 1),
      file.direction(Math.cos(heading), Math.sin(heading), 0),
    );
    const placement = file.add(
      'IfcLinearPlacement',
      null,
      file.add('IfcAxis2PlacementLinear', along, null, null),
      resolved,
    );
    const referent = file.addRooted(
      'IfcReferent',
      formatChainage(station, 3),
      null,
      placement,
      null,
      enumeration('STATION'),
    );
    const property = file.add(
      'IfcPropertySingleValue',
      'Station',
      null,
      typed('IfcLengthMeasure', station),
      null,
    );
    file.addRooted(
      'IfcRelDefinesByProperties',
      null,
      [referent],
      file.addRooted('IfcPropertySet', 'Pset_Stationing', [property]),
    );
    return referent;
  });
}

/** IFC 4.3: one alignment with its horizontal, vertical and cant layouts, as parameters and as geometry. */
export function writeIfc(deliverable: Deliverable): string {
  const { name, alignment, setting, date } = deliverable;
  const file = new StepFile(new Random(digest(JSON.stringify(alignment)), digest(name)));
  const { project, context, placement } = addProject(file, deliverable);
  const shape = (...representations: [identifier: string, type: string, item: Literal][]): Literal =>
    file.add(
      'IfcProductDefinitionShape',
      null,
      null,
      representations.map(([identifier, type, item]) =>
        file.add('IfcShapeRepresentation', context, identifier, type, [item]),
      ),
    );
  const layouts: Literal[] = [];
  const addLayout = (type: string, segments: Segment[], ...more: number[]): Literal[] => {
    const layout = file.addRooted(type, null, null, null, null, ...more);
    const members = segments.map(({ parameters, geometry }) =>
      file.addRooted(
        'IfcAlignmentSegment',
        null,
        null,
        placement,
        shape(['Axis', 'Segment', geometry]),
        parameters,
      ),
    );
    file.addRooted('IfcRelNests', null, layout, members);
    layouts.push(layout);
    return segments.map(({ geometry }) => geometry);
  };

  const planCurve = file.add(
    'IfcCompositeCurve',
    addLayout('IfcAlignmentHorizontal', horizontalSegments(file, alignment.plan)),
    FALSE,
  );
  let axis: Literal | undefined;
  if (alignment.profile.length > 0) {
    axis = file.add(
      'IfcGradientCurve',
      addLayout('IfcAlignmentVertical', verticalSegments(file, alignment.profile)),
      FALSE,
      planCurve,
      null,
    );
  }
  const rules = setting?.problem.rules ?? {};
  const cant = cantOf(alignment, rules);
  if (cant.length > 1) {
    const railDistance = gaugeOf(rules) + RAIL_HEAD;
    const segments = addLayout('IfcAlignmentCant', cantSegments(file, cant, railDistance), railDistance);
    axis &&= file.add('IfcSegmentedReferenceCurve', segments, FALSE, axis, null);
  }
  const representation = axis
    ? shape(['FootPrint', 'Curve2D', planCurve], ['Axis', 'Curve3D', axis])
    : shape(['Axis', 'Curve2D', planCurve]);
  const line = file.addRooted('IfcAlignment', name, null, placement, representation, null);
  file.addRooted('IfcRelNests', null, line, layouts);
  file.addRooted('IfcRelNests', null, line, addStationing(file, alignment, planCurve));
  const railway = file.addRooted('IfcRailway', name, null, placement, null, null, null, null);
  file.addRooted('IfcRelAggregates', null, project, [railway]);
  file.addRooted('IfcRelAggregates', null, project, [line]);
  file.addRooted('IfcRelReferencedInSpatialStructure', null, [line], railway);
  return file.text(name, date);
}

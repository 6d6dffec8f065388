export const EDIT_MESSAGES = {
  'command.tool.draw': ['Draw a new line', 'Нарисовать новую трассу'],
  'command.tool.edit': ['Edit the line', 'Править трассу'],
  'command.edit.removeHandle': ['Delete the curve or vertex', 'Удалить кривую или перелом'],
  'command.line.copy': ['Copy the line', 'Копировать трассу'],
  'command.line.reverse': ['Reverse the line', 'Развернуть трассу'],
  'step.reverse': ['reverse the line', 'разворот трассы'],
  'reverse.backwards': [
    'The line now runs from the project’s end to its start.',
    'Теперь трасса идёт от конца, заданного в проекте, к его началу.',
  ],
  'reverse.swap': ['Swap the start and the end', 'Поменять местами начало и конец'],
  'reverse.labels': [
    'Its chainage now counts from zero, without station equations.',
    'Пикетаж теперь идёт от нуля, без рубленых пикетов.',
  ],
  'edit.locked': [
    'This would move locked track: {ranges}.',
    'Это сдвинуло бы закреплённый участок: {ranges}.',
  ],
  'edit.unlock': ['Unlock it and make the edit', 'Снять закрепление и изменить'],
  'step.corner': ['last corner', 'последняя вершина'],
  'shape.crossesItself': [
    'The outline crosses itself, so it cannot close. Backspace takes a corner back',
    'Контур пересекает сам себя, и замкнуть его нельзя. Backspace отменяет вершину',
  ],
  'shape.wouldCross': [
    'The outline of “{name}” would cross itself, so it stays as it was.',
    'Контур «{name}» пересёк бы сам себя, поэтому он оставлен прежним.',
  ],
  'number.chainage': ['Type a chainage, such as {example}.', 'Введите пикетаж, например {example}.'],
  'number.skipped': [
    'A station equation skips this chainage.',
    'Такого пикетажа нет: он пропущен рубленым пикетом.',
  ],
  'number.mendFirst': [
    'The field “{field}” has refused its value: correct it, or press Escape there to keep the old one.',
    'Значение в поле «{field}» не принято: исправьте его или нажмите там Escape, чтобы оставить прежнее.',
  ],
  'edit.copyOf': ['{name}, copy', '{name}, копия'],
  'hint.draw': [
    'Click the start, the intersection points, and the end twice; Backspace takes one back',
    'Укажите начало, вершины углов и дважды конец; Backspace отменяет точку',
  ],
  'hint.edit': [
    'Drag a handle, or a straight to add one; right-click deletes; Alt stops snapping',
    'Тяните вершину или прямую; правая кнопка удаляет; Alt отключает привязку',
  ],
  'step.draw': ['draw a line', 'новая трасса'],
  'step.plan': ['edit the plan', 'правка плана'],
  'step.profile': ['edit the profile', 'правка профиля'],
  'draw.offTerrain': [
    'An end of the drawn line has no ground under it: start and end on the terrain.',
    'Под концом нарисованной трассы нет рельефа: начните и закончите её в его пределах.',
  ],
  'edit.sinceStart': ['Since editing began', 'С начала правки'],
  'edit.structures': ['Bridges {bridges}, tunnels {tunnels}', 'Мостов {bridges}, тоннелей {tunnels}'],
  'edit.typeIn': ['{figure}: click to change', '{figure}: щёлкните, чтобы изменить'],

  'handle.intersection': ['Intersection point', 'Вершина угла'],
  'handle.centre': ['Centre of the hairpin or loop', 'Центр петли'],
  'handle.end': ['End of the line', 'Конец трассы'],
  'handle.straight': ['Drag aside to insert a curve', 'Потяните в сторону, чтобы вставить кривую'],
  'handle.vertex': ['Vertex of the profile', 'Перелом профиля'],
  'handle.gradeLine': [
    'Drag or double-click to insert a vertex',
    'Потяните или дважды щёлкните, чтобы вставить перелом',
  ],
  'snap.end': ['At the level of the end', 'На отметке конца трассы'],
  'snap.ground': ['On the ground', 'На земле'],
  'snap.ruling': ['At the ruling gradient', 'По руководящему уклону'],
  'snap.level': ['Level', 'Площадка'],

  'curve.title': ['Curve {number}', 'Кривая {number}'],
  'curve.loopTitle': ['Curve {number}, by its centre', 'Кривая {number}, по центру'],
  'curve.entry': ['Transition in', 'Переходная на входе'],
  'curve.exit': ['Transition out', 'Переходная на выходе'],
  'curve.arc': ['Arc', 'Круговая кривая'],
  'vertex.title': ['Vertex {number}', 'Перелом {number}'],
  'vertex.gradientIn': ['Gradient before', 'Уклон до'],
  'vertex.gradientOut': ['Gradient after', 'Уклон после'],
  'vertex.radius': ['Vertical radius', 'Вертикальный радиус'],
  'vertex.curveLength': ['Vertical curve', 'Вертикальная кривая'],
  'table.entry': ['L in', 'L вх.'],
  'table.exit': ['L out', 'L вых.'],
  'tables.curves': ['Curves', 'Кривые'],
  'tables.noCurves': ['This line is straight.', 'На этой трассе нет кривых.'],
  'tables.editHint': [
    'Click a row to go to it, or a blue figure to change it',
    'Щёлкните строку, чтобы перейти, или синее число, чтобы изменить',
  ],

  'command.stretch.pick': [
    'Pick a stretch (or Shift-drag in the profile)',
    'Выделить участок (или Shift и мышь на профиле)',
  ],
  'command.stretch.clear': ['Clear the picked stretch', 'Снять выделение участка'],
  'stretch.title': ['Stretch', 'Участок'],
  'stretch.locked': ['Locked', 'Закреплён'],
  'force.title': ['Build the stretch as', 'Тип сооружения на участке'],
  'force.free': ['Automatic', 'Авто'],
  'force.earthwork': ['Earthwork', 'Земполотно'],
  'force.bridge': ['Bridge', 'Мост'],
  'force.tunnel': ['Tunnel', 'Тоннель'],
  'force.mark': ['{kind}, forced', '{kind}: задано'],
  'step.force': ['force works', 'выбор сооружения'],

  'refusal.overlap': [
    'The two curves at {at} would overlap by {metres}: reduce a radius or a transition, or move them apart.',
    'Кривые у {at} перекрылись бы на {metres}: уменьшите радиус или переходную кривую либо раздвиньте вершины.',
  ],
  'refusal.pastEnd': [
    'The curve at {at} would run {metres} past the end of the line: reduce its radius, or move it further in.',
    'Кривая у {at} вышла бы за конец трассы на {metres}: уменьшите радиус или отодвиньте вершину.',
  ],
  'refusal.noStraight': [
    'No straight can join the curves at {at}: they are too close together.',
    'Кривые у {at} нельзя соединить прямой: они слишком близко.',
  ],
  'refusal.noArc': [
    'The curve at {at} turns too little for its transitions, by {metres} of arc: shorten them, or enlarge the radius.',
    'Угол кривой у {at} мал для переходных кривых, не хватает {metres} дуги: укоротите их или увеличьте радиус.',
  ],
  'refusal.inLine': [
    'A point on the straight makes no curve: move it to one side.',
    'Точка на прямой не даёт кривой: сместите её в сторону.',
  ],
  'refusal.tooSharp': [
    'No curve fits between these points: move them apart, or turn less sharply.',
    'Между этими точками не вписать кривую: раздвиньте их или уменьшите угол поворота.',
  ],
  'refusal.length': [
    'A line must be from 1 m to 1000 km long.',
    'Длина трассы должна быть от 1 м до 1000 км.',
  ],
  'refusal.end': [
    'An end of the line has no curve, and cannot be deleted.',
    'У конца трассы нет кривой, и удалить его нельзя.',
  ],
  'refusal.radius': [
    'A radius must be from {metres} to 1000 km.',
    'Радиус должен быть от {metres} до 1000 км.',
  ],
  'refusal.negative': [
    'A length or a radius cannot be negative.',
    'Длина и радиус не бывают отрицательными.',
  ],
  'refusal.noRadius': [
    'This angle point has no curve: give it a radius first.',
    'В этой вершине угла нет кривой: сначала задайте радиус.',
  ],
  'refusal.order': [
    'A vertex cannot reach or pass its neighbour at {at}.',
    'Перелом нельзя совместить с соседним на {at} или перенести за него.',
  ],
  'refusal.level': [
    'A level must be within {metres} of sea level.',
    'Отметка не может отличаться от уровня моря больше чем на {metres}.',
  ],
  'refusal.noBreak': [
    'The gradient does not change at this vertex, so it has no curve.',
    'Уклон в этой точке не меняется, поэтому кривой в ней нет.',
  ],
  'refusal.verticalRoom': [
    'The vertical curve would run into its neighbour: the greatest radius that fits is {metres}.',
    'Вертикальная кривая зашла бы на соседнюю: наибольший возможный радиус — {metres}.',
  ],

  'rule.tunnelAboveGround': ['Forced tunnel above the ground', 'Заданный тоннель над землёй'],
  'rule.bridgeBelowGround': ['Forced bridge below the ground', 'Заданный мост под землёй'],
  'rule.waterNotBridged': ['Forced works in water', 'Заданное сооружение в воде'],
  'rule.forcedFillHeight': ['Forced fill is very high', 'Заданная насыпь слишком высока'],
  'rule.forcedCutDepth': ['Forced cutting is very deep', 'Заданная выемка слишком глубока'],
} as const;

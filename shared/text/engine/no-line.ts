/** Why the search found no legal line, and what would help. */
export const NO_LINE_MESSAGES = {
  'climb.needs': ['needs {length} of line', 'нужно {length} трассы'],
  'climb.impossible': ['no line can climb', 'его не преодолеть'],
  'climb.ends': [
    'The ends are {rise} m apart in height, which {needs} at {gradient} ‰',
    'Перепад высот между концами — {rise} м; при уклоне {gradient} ‰ {needs}',
  ],
  'noLine.tooSteep': [
    '{climb}, yet they are {way} apart on the map. Raise <Rule>maxGradient</Rule>, or choose ends that are nearer in height.',
    '{climb}, а расстояние между концами — {way}. Увеличьте руководящий уклон или выберите концы с меньшим перепадом.',
  ],
  'noLine.closeEnds': [
    'The ends are {way} apart, and a grade line must be {limit} m long. Move the ends apart, or lower <Rule>minGradeLength</Rule>.',
    'Между концами {way}, а наименьший элемент профиля — {limit} м. Раздвиньте концы или уменьшите наименьший элемент профиля.',
  ],
  'noLine.inTunnel': ['a tunnel', 'тоннель'],
  'noLine.inCutting': ['a cutting', 'выемку'],
  'noLine.undrainedStation': [
    'The station "{name}" falls in {works}, which needs {gradient} ‰ to drain, and a station allows {limit} ‰. Move the station, raise <Rule>maxStationGradient</Rule>, or lower <Rule>{rule}</Rule>.',
    'Станция «{name}» попадает в {works}, где для водоотвода нужен уклон {gradient} ‰, а на станции допустимо {limit} ‰. Перенесите станцию, увеличьте наибольший уклон на станции или уменьшите <Rule>{rule}</Rule>.',
  ],
  'noLine.breach': [
    'The best line breaks <Rule>{rule}</Rule> at km {at}: {actual} against a limit of {limit}.',
    'Лучшая трасса нарушает правило <Rule>{rule}</Rule> на км {at}: {actual} при пределе {limit}.',
  ],
  'noLine.breachFor': [
    'The best line breaks <Rule>{rule}</Rule> for "{name}" at km {at}: {actual} against a limit of {limit}.',
    'Лучшая трасса нарушает правило <Rule>{rule}</Rule> для «{name}» на км {at}: {actual} при пределе {limit}.',
  ],
  'noLine.zone': [
    'No way round the no-go zone "{name}" was found: the best line runs {length} in it at km {at}. Shrink the zone, allow sharper curves, or add terrain beyond it.',
    'Обход запретной зоны «{name}» не найден: лучшая трасса идёт по ней {length} на км {at}. Уменьшите зону, разрешите более крутые кривые или добавьте рельеф за ней.',
  ],
  'noLine.offTerrain': [
    'The terrain has no heights for {length} of the best line at km {at}. Add the missing tiles, fill the voids, or allow sharper curves.',
    'Для {length} лучшей трассы на км {at} нет высот. Добавьте недостающие листы, заполните пропуски или разрешите более крутые кривые.',
  ],
  'noLine.corridor': [
    'No line that stays in the corridor was found: the best one leaves it for {length} at km {at}. Widen the corridor there, or allow sharper curves.',
    'Трасса в пределах коридора не найдена: лучшая идёт вне его {length} на км {at}. Расширьте там коридор или разрешите более крутые кривые.',
  ],
  'noLine.via': [
    'The best line passes {length} from the via point "{name}". Move the point, widen its tolerance, or allow sharper curves.',
    'Лучшая трасса проходит в {length} от промежуточной точки «{name}». Перенесите точку, увеличьте допуск или разрешите более крутые кривые.',
  ],
  'noLine.viaLevel': [
    'The best line misses the level of the via point "{name}" by {length}. Change that level, widen its tolerance, or raise <Rule>maxGradient</Rule>.',
    'Лучшая трасса отклоняется от отметки промежуточной точки «{name}» на {length}. Измените отметку, увеличьте допуск или руководящий уклон.',
  ],
  'noLine.maxLevel': [
    'No line under the highest level of {limit} m was found: the best one reaches {level} m from km {at}. Raise <Rule>maxLevel</Rule>, or allow a longer tunnel.',
    'Трасса не выше {limit} м не найдена: лучшая с км {at} поднимается до {level} м. Увеличьте наибольшую проектную отметку или разрешите более длинный тоннель.',
  ],
  'noLine.stopOrder': [
    'The best line passes "{name}" out of its turn, at km {at}. Change the order, narrow the tolerances, or allow sharper curves.',
    'Лучшая трасса проходит «{name}» не в свою очередь, на км {at}. Измените порядок, уменьшите допуски или разрешите более крутые кривые.',
  ],
  'noLine.easeLimit': [
    '{breach} Ease that limit, or allow steeper gradients or sharper curves.',
    '{breach} Смягчите этот предел или разрешите более крутые уклоны или кривые.',
  ],
  'noLine.shortfall': [
    '{climb}, and more in curves; the best line found is {length} long.',
    '{climb}, а с кривыми и больше; длина лучшей найденной трассы — {length}.',
  ],
  'noLine.windMore': [
    '{shortfall} Raise <Rule>maxGradient</Rule>, lower <Rule>minRadius</Rule>, or add terrain to wind through.',
    '{shortfall} Увеличьте руководящий уклон, уменьшите наименьший радиус или добавьте рельеф для развития трассы.',
  ],
  'noLine.tryCorridors': [
    '{cause} The corridor method may find a line where midpoint cannot.',
    '{cause} Поиск по коридорам может найти трассу там, где метод средней точки её не находит.',
  ],
  'noLine.needsPlan': [
    '{breach} No profile can mend that: repair the line, or let its plan change too.',
    '{breach} Профилем этого не устранить: исправьте трассу или разрешите менять и план.',
  ],
  'noLine.steepenOrReplan': [
    '{shortfall} Raise <Rule>maxGradient</Rule>, or let the plan change too.',
    '{shortfall} Увеличьте руководящий уклон или разрешите менять и план.',
  ],
  'noLine.easeOrReplan': [
    '{breach} Ease that limit, or let the plan change too.',
    '{breach} Смягчите этот предел или разрешите менять и план.',
  ],
  'without.station': ['the station "{name}"', 'станции «{name}»'],
  'without.via': ['the via point "{name}"', 'промежуточной точки «{name}»'],
  'without.join': [
    'the track joined at the {end, select, from {start} other {end}}',
    'примыкания {end, select, from {в начале} other {в конце}} трассы',
  ],
  'without.maxLevel': [
    'the highest level of {limit} m (<Rule>maxLevel</Rule>)',
    'ограничения отметки в {limit} м',
  ],
  'without.corridor': ['the corridor', 'коридора'],
  'without.zones': ['the no-go zones', 'запретных зон'],
  'noLine.without': ['Without {input} there is a legal line.', 'Без {input} допустимая трасса есть.'],
  'shape.finerIsCheaper': [
    'The lines found with radii on steps of {step} m are clearly dearer, so this one has finer steps.',
    'Найденные трассы с радиусами, кратными {step} м, заметно дороже, поэтому шаг радиусов уменьшен.',
  ],
  'shape.finerRadii': [
    'No line was found with radii on steps of {step} m, so this one has finer steps.',
    'Трасса с радиусами, кратными {step} м, не найдена, поэтому шаг радиусов уменьшен.',
  ],
  'noLine.stopped': [
    'The search was stopped before it had a legal line.',
    'Поиск остановлен раньше, чем нашлась допустимая трасса.',
  ],
} as const;

export const TRAINS_MESSAGES = {
  'train.risingSpeeds': ['listed by rising speed', 'упорядочено по возрастанию скорости'],
  'train.unknownPreset': [
    'There is no built-in train "{name}". Choose one of {known}, or name a railtoolkit .yaml file.',
    'Встроенного поезда «{name}» нет. Выберите один из этих: {known} — или укажите файл .yaml в формате railtoolkit.',
  ],
  'train.noTraction': [
    'Nothing pulls the train. Give a locomotive or a multiple unit its "effortCurve", or the train its "tractiveEffort".',
    'У поезда нет тяги. Задайте локомотиву или моторвагонной секции тяговую характеристику «effortCurve» либо поезду силу тяги «tractiveEffort».',
  ],
  'train.tooWeak': [
    'The train can climb only {gradient} ‰, which is too little for any line. Make it lighter, or give it more tractive effort.',
    'Поезд преодолевает подъём лишь в {gradient} ‰, и этого мало для любой трассы. Уменьшите его массу или увеличьте силу тяги.',
  ],
  'train.tooLong': [
    'The train is {length} m long, and a loop only {limit} m. Raise <Rule>stationLength</Rule>, or shorten the train.',
    'Длина поезда — {length} м, а разъезда — лишь {limit} м. Увеличьте <Rule>stationLength</Rule> или укоротите поезд.',
  ],
  'train.governs': [
    'The train can hold only {gradient} ‰ at its rated speed, so the line was kept to that.',
    'На расчётной скорости поезд преодолевает лишь {gradient} ‰, поэтому трасса ограничена этим уклоном.',
  ],
  'traffic.tooHeavy': [
    'Single track cannot carry {pairs} pairs of this train a day: its loops would have to be {spacing} m apart. Give the section two tracks, or run fewer trains.',
    'Однопутная линия не пропустит такой поезд в размере {pairs} пар в сутки: разъезды пришлось бы ставить через {spacing} м. Задайте два пути или уменьшите размеры движения.',
  ],
  'noLine.stationGround': [
    '"{name}" found no ground at {at} that is fit for a station. Move it or widen its tolerance, ease the limits in "stationWorks", or allow it "anyGround".',
    'Для пункта «{name}» на {at} не нашлось пригодной площадки. Перенесите его или увеличьте допуск, смягчите ограничения в «stationWorks» либо разрешите «anyGround».',
  ],
  'front.stalls': [
    'The train stalls on the cheapest line, so there is nothing to compare. Give the project a train that can run.',
    'На самой дешёвой трассе поезд останавливается, и сравнивать нечего. Задайте в проекте поезд, который может пройти.',
  ],
  'front.needsQuantities': [
    'A front weighs what a line costs to build, which the bell does not measure. Use the quantities cost model.',
    'Для фронта нужна строительная стоимость, которую модель «колокол» не считает. Выберите модель по объёмам работ.',
  ],
} as const;

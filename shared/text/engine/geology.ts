export const GEOLOGY_MESSAGES = {
  'geology.unknownMaterial': [
    'Layer {layer} of "{feature}" has the material "{material}", which is not defined. Add it to "materials", or use one of {known}.',
    'В слое {layer} объекта «{feature}» указан грунт «{material}», который не задан. Добавьте его в «materials» или выберите один из заданных: {known}.',
  ],
  'geology.noMaterials': [
    'Layer {layer} of "{feature}" has the material "{material}", but no materials are defined. Add it to "materials".',
    'В слое {layer} объекта «{feature}» указан грунт «{material}», но грунты не заданы. Добавьте его в «materials».',
  ],
  'geology.noThickness': [
    'Layer {layer} of "{feature}", of {material}, has no "thickness". Only the last layer goes without.',
    'У слоя {layer} объекта «{feature}» ({material}) не задана мощность «thickness». Без неё обходится только последний слой.',
  ],
  'geology.lastThickness': [
    'Layer {layer} of "{feature}", of {material}, is the last and has a "thickness". Leave that out, or add the layer that lies under it.',
    'Слой {layer} объекта «{feature}» ({material}) — последний, но у него задана мощность «thickness». Уберите её или добавьте подстилающий слой.',
  ],
  'geology.twoEverywhere': [
    'Both "{first}" and "{second}" give the geology everywhere. Give one of them "rings", or remove it.',
    'И «{first}», и «{second}» задают геологию повсюду. Задайте одному из них контур «rings» или удалите его.',
  ],
  'geology.noAttributeNamed': [
    '{file}: name the "attribute" that holds the type of ground, or give "layers" for all its polygons. Its attributes are: {known}.',
    '{file}: укажите в «attribute» атрибут с типом грунта или задайте слои «layers» для всех полигонов. Атрибуты файла: {known}.',
  ],
  'geology.noAttribute': [
    '{file}: feature {feature} has no attribute "{attribute}". Fill it in, or give "layers" for such features. Its attributes are: {known}.',
    '{file}: у объекта {feature} нет атрибута «{attribute}». Заполните его или задайте для таких объектов слои «layers». Его атрибуты: {known}.',
  ],
  'geology.unknownType': [
    '{file}: feature {feature} has "{value}" in its attribute "{attribute}", which is none of {known}. Add it to "types", or give "layers" for the rest.',
    '{file}: у объекта {feature} в атрибуте «{attribute}» стоит «{value}», а известны только: {known}. Добавьте это значение в «types» или задайте слои «layers» для остальных.',
  ],
} as const;

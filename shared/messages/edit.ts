export const EDIT_MESSAGES = {
  'stretch.pick': [
    'Pick a stretch (or Shift-drag in the profile)',
    'Выделить участок (или Shift и мышь на профиле)',
  ],
  'stretch.clear': ['Clear the picked stretch', 'Снять выделение участка'],
  'stretch.title': ['Stretch', 'Участок'],
  'stretch.locked': ['Locked', 'Закреплён'],
  'force.title': ['Build the stretch as', 'Тип сооружения на участке'],
  'force.free': ['Automatic', 'Автоматически'],
  'force.earthwork': ['Earthwork', 'Земляное полотно'],
  'force.bridge': ['Bridge', 'Мост'],
  'force.tunnel': ['Tunnel', 'Тоннель'],
  'force.mark': ['{kind}, forced', '{kind}: задано'],
  'step.force': ['force works', 'выбор сооружения'],

  'rule.tunnelAboveGround': ['Forced tunnel above the ground', 'Заданный тоннель над землёй'],
  'rule.bridgeBelowGround': ['Forced bridge below the ground', 'Заданный мост под землёй'],
  'rule.waterNotBridged': ['Forced works in water', 'Заданное сооружение в воде'],
  'rule.forcedFillHeight': ['Forced fill is very high', 'Заданная насыпь слишком высока'],
  'rule.forcedCutDepth': ['Forced cutting is very deep', 'Заданная выемка слишком глубока'],
} as const;

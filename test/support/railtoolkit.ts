/** 100 t with no resistance, which gains and loses 0.5 m/s² up to 20 m/s: 20 s are lost in starting, and 20 in stopping. */
export const STOCK = `%YAML 1.2
---
schema_version: "2022.05"
trains:
  - name: Почтовый
    id: mail
    formation: [engine, van, van]
  - name: Light engine
    id: 7
    formation: [engine]
vehicles:
  - id: engine
    vehicle_type: traction unit
    power_type: diesel
    length: 20
    mass: 60
    rotation_mass: 1
    speed_limit: 72
    a_braking: -0.5
    tractive_effort:
      - [0, 50000]
      - [100, 50000]
  - name: Van
    id: van
    vehicle_type: freight
    length: 15
    mass: 12
    load_limit: 8
    rotation_mass: 1
`;

export function pathText(rows) {
  const lines = rows.map((row) => `      - ${JSON.stringify(row)}\n`);
  return `paths:\n  - name: Made\n    characteristic_sections:\n${lines.join('')}`;
}

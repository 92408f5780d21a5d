format: 1
id: branch-line
name: Linea secondaria
note: What the bundled line lacks. A crossing's signal on BAcc, a PC, a wrong line with no home signal, a Fascicolo speed.
railway: convenzionale
speed: 100
protection: [scmt]
block: bacf

stations:
  W: {km: 0, layout: {line_points: {E: {at: [0, 0]}}}}
  C:
    name: Posto di Mezzo
    kind: PC
    km: 4
    layout:
      circuits:
        cdb1: {tracks: [[[0, 0], [100, 0]]]}
        cdb2: {tracks: [[[100, 0], [200, 0]]]}
      signals:
        P1: {kind: protezione, at: [0, 0], facing: east}
      line_points:
        O: {at: [0, 0]}
        E: {at: [200, 0]}
  A:
    name: Altavilla
    km: 8
    layout:
      circuits:
        cdb1: {tracks: [[[0, 0], [100, 0]]]}
        cdbI: {kind: stazionamento, tracks: [[[100, 0], [400, 0]]]}
        cdb2: {tracks: [[[400, 0], [500, 0]]]}
      signals:
        P1: {kind: protezione, at: [0, 0], facing: east, caution_speed: 50}
        S1: {kind: partenza, at: [400, 0], facing: east}
        S2: {kind: partenza, at: [100, 0], facing: west}
      line_points:
        O: {at: [0, 0]}
        E: {at: [500, 0]}
  E: {km: 12, layout: {line_points: {O: {at: [0, 0]}}}}

lines:
  - sections: 3
    block: bacc
    stretches:
      WC: {west: W.E, east: C.O}
    crossings:
      PL1: {km: 2, signals: 40a}
  - sections: 3
    stretches:
      CA: {west: C.E, east: A.O}
  - sections: 3
    stretches:
      AE: {west: A.E, east: E.O}

format: 1
id: small
name: Città Piccola
railway: convenzionale
protection: [scmt]

stations:
  A:
    name: Città Piccola
    km: 10
    layout:
      points:
        dv1: {at: [150, 0]}
      circuits:
        cdb1: {tracks: [[[0, 0], [100, 0]]]}
        cdb2: {tracks: [[[100, 0], dv1.tip], [dv1.normal, [250, 0]], [dv1.reverse, [200, 60], [250, 60]]]}
        cdbI: {kind: stazionamento, tracks: [[[250, 0], [500, 0]]]}
        cdbII: {kind: stazionamento, tracks: [[[250, 60], [500, 60]]]}
      signals:
        P: {kind: protezione, at: [0, 0], facing: east}
        S1: {kind: partenza, at: [250, 0], facing: west}
        S2: {kind: partenza, at: [250, 60], facing: west}
      line_points:
        O: {at: [0, 0]}
      buffers:
        T1: {at: [500, 0]}
        T2: {at: [500, 60]}
  W: {km: 5, at: [-400, 0], layout: {line_points: {E: {at: [0, 0]}}}}

lines:
  - block: bacf
    sections: 3
    stretches:
      L: {west: W.E, east: A.O}

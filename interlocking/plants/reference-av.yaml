format: 1
id: reference-av
name: PdS di riferimento AV
note: One invented PdS of a double-track high-speed line, on which the conformance cases run.
railway: av
speed: 300

layouts:
  ovest:
    line_points:
      ED: {at: [0, 0]}
      EP: {at: [0, 80]}
  est:
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
  pds:
    scale: 2
    points:
      dv1a: {at: [160, 0], partner: dv1b}
      dv1b: {at: [100, 80], partner: dv1a}
      dv3: {at: [250, 0]}
      dv21: {at: [450, -80], drive: a-mano, reverse_speed: 30}
      dv4: {at: [730, 0]}
      dv2a: {at: [820, 0], partner: dv2b}
      dv2b: {at: [880, 80], partner: dv2a}
    circuits:
      cdb100:
        tracks: [[[0, 0], [90, 0]]]
      cdb101:
        tracks: [[[90, 0], dv1a.normal], [dv1a.tip, [205, 0]], [[130, 40], dv1a.reverse]]
      cdb102:
        tracks: [[[205, 0], dv3.tip], [dv3.normal, [340, 0]], [dv3.reverse, [310, -80], [340, -80]]]
      cdbI:
        kind: stazionamento
        speed: 60
        tracks:
          - [[340, -80], dv21.tip]
          - [dv21.normal, [640, -80]]
          - [dv21.reverse, [495, -140], [570, -140]]
      cdbII:
        kind: stazionamento
        tracks: [[[340, 0], [640, 0]]]
      cdb103:
        tracks: [[[640, 0], dv4.normal], [[640, -80], [670, -80], dv4.reverse], [dv4.tip, [775, 0]]]
      cdb104:
        tracks: [[[775, 0], dv2a.tip], [dv2a.normal, [1010, 0]], [dv2a.reverse, [850, 40]]]
      cdb201:
        tracks: [[[0, 80], dv1b.tip], [dv1b.normal, [340, 80]], [dv1b.reverse, [130, 40]]]
      cdbIII:
        kind: stazionamento
        tracks: [[[340, 80], [640, 80]]]
      cdb204:
        tracks: [[[640, 80], dv2b.normal], [dv2b.tip, [925, 80]], [[850, 40], dv2b.reverse]]
      cdb200:
        tracks: [[[925, 80], [1010, 80]]]
    signals:
      P1: {kind: protezione, at: [0, 0], facing: east}
      P2: {kind: protezione, at: [1010, 80], facing: west}
      P3: {kind: protezione, at: [0, 80], facing: east}
      P4: {kind: protezione, at: [1010, 0], facing: west}
      S1: {kind: partenza, at: [640, -80], facing: east}
      S2: {kind: partenza, at: [640, 0], facing: east}
      S3: {kind: partenza, at: [340, 80], facing: west}
      S4: {kind: partenza, at: [640, 80], facing: east}
      S5: {kind: partenza, at: [340, -80], facing: west}
      S6: {kind: partenza, at: [340, 0], facing: west}
      # A shunting signal stands with each main one: M for those that lead out, MP for those that lead in.
      MP1: {kind: basso, at: [0, 0], facing: east}
      MP2: {kind: basso, at: [1010, 80], facing: west}
      MP3: {kind: basso, at: [0, 80], facing: east}
      MP4: {kind: basso, at: [1010, 0], facing: west}
      M1: {kind: basso, at: [640, -80], facing: east}
      M2: {kind: basso, at: [640, 0], facing: east}
      M3: {kind: basso, at: [340, 80], facing: west}
      M4: {kind: basso, at: [640, 80], facing: east}
      M5: {kind: basso, at: [340, -80], facing: west}
      M6: {kind: basso, at: [340, 0], facing: west}
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
      ED: {at: [1010, 0]}
      EP: {at: [1010, 80]}
    buffers:
      scalo: {at: [570, -140]}
    zones:
      zI: {circuits: [cdbI]}
      zD: {circuits: [cdb100, cdb101, cdb102, cdbII, cdb103, cdb104]}
      zP: {circuits: [cdb201, cdbIII, cdb204, cdb200]}
      aD: {kind: area, circuits: [cdb100, cdb101, cdb102, cdbI, cdbII, cdb103, cdb104]}
      aP: {kind: area, circuits: [cdb201, cdbIII, cdb204, cdb200]}

stations:
  OVEST: {name: PC Ovest, kind: PC, km: 43, control: telecomando, layout: ovest}
  PM: {name: PM Centro, kind: PM, km: 50, control: telecomando, layout: pds, prefix: false}
  EST: {name: PC Est, kind: PC, km: 60, control: telecomando, layout: est}

lines:
  - rtb: true
    stretches:
      TOD:
        west: OVEST.ED
        east: OD
        circuits: [cdbL01, cdbL02]
        signals:
          AV1: {facing: east, before: 2}
          AV5: {facing: west, before: 1}
      TOP:
        west: OVEST.EP
        east: OP
        runs: west
        circuits: [cdbL04, cdbL03]
        signals:
          AV7: {facing: east, before: 2}
          AV4: {facing: west, before: 1}
  - rtb: true
    stretches:
      TED:
        west: ED
        east: EST.OD
        circuits: [cdbL11, cdbL12, cdbL13]
        signals:
          B1: {facing: east, before: 2}
          AV3: {facing: east, before: 3}
          B3: {facing: west, before: 2}
          AV6: {facing: west, before: 1}
      TEP:
        west: EP
        east: EST.OP
        runs: west
        circuits: [cdbL21, cdbL22, cdbL23]
        signals:
          B4: {facing: east, before: 2}
          AV8: {facing: east, before: 3}
          B2: {facing: west, before: 2}
          AV2: {facing: west, before: 1}
